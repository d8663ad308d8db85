"""In dbt's own process: a model of ours is compiled once, however many loads build it.

Rendering Jinja and splicing in ephemeral models takes a fifth of dbt's time in a small load, and gives the same SQL
each time, as our models read no data while they compile. The plain twin is a new process, which has compiled nothing.
"""

from typing import Any

from popledger.load.manifest import OURS

# What compiling writes into a node.
COMPILED_FIELDS = ("compiled", "compiled_code", "extra_ctes", "extra_ctes_injected", "_pre_injected_sql")
# Only the hooks of the whole run read it.
UNREAD_VARIABLE = "empty_marts"


def compile_each_model_once() -> None:
    from dbt.compilation import Compiler

    plain_compile, kept = Compiler.compile_node, dict[str, dict[str, Any]]()

    def compile_node(compiler: Any, node: Any, *arguments: Any, **options: Any) -> Any:
        if node.package_name != OURS or node.resource_type != "model":
            return plain_compile(compiler, node, *arguments, **options)
        variables = {name: value for name, value in compiler.config.cli_vars.items() if name != UNREAD_VARIABLE}
        key = repr([node.unique_id, variables])
        if key not in kept:
            node = plain_compile(compiler, node, *arguments, **options)
            kept[key] = {name: getattr(node, name) for name in COMPILED_FIELDS}
            return node
        vars(node).update(kept[key])
        return compiler._write_node(node)

    Compiler.compile_node = compile_node  # type: ignore[method-assign, assignment]
