"""What a load needs to know of dbt's manifest and results, as plain values that can pass between processes."""

from typing import Any

OURS = "popledger"


def describe_nodes(manifest: Any) -> list[dict[str, Any]]:
    """Return the models and seeds, and an extension's tests."""
    described = []
    for node in [*manifest.nodes.values(), *manifest.unit_tests.values()]:
        is_ours = node.package_name == OURS
        if node.resource_type in ("model", "seed"):
            fields = {
                "name": node.name,
                "parents": [_name_of(manifest, parent) for parent in node.depends_on_nodes],
                "folder": "/".join(node.fqn[1:-1]),
                "is_mart": node.schema in ("marts", "quality"),
            }
            described.append(fields | ({"kind": "ours"} if is_ours else _of_extension(node)))
        elif not is_ours:
            described.append({"kind": "test", "name": f"package:{node.package_name}"})
    return described


def is_of_a_node(result: Any) -> bool:
    """A hook of the whole run has a result too, which matters only if it failed."""
    return hasattr(result, "node") and (result.node.resource_type != "operation" or result.status == "error")


def describe_result(result: Any) -> dict[str, Any]:
    node = result.node
    return {
        "name": node.name,
        "status": str(result.status),
        "message": result.message,
        "is_ours": node.package_name == OURS,
        "path": node.original_file_path,
        "description": node.description,
        "severity": str(getattr(node.config, "severity", "error")).lower(),
        "failures": result.failures,
        "sql": getattr(node, "compiled_code", None) if node.resource_type == "test" else None,
        "table": (getattr(node, "attached_node", None) or "").rpartition(".")[2],
    }


def _name_of(manifest: Any, node_id: str) -> str:
    if source := manifest.sources.get(node_id):
        is_input = source.schema == "popledger_inputs" or source.package_name == OURS
        return f"source:{source.identifier}" if is_input else f"source:{source.schema}.{source.identifier}"
    return str(manifest.nodes[node_id].name)


def _of_extension(node: Any) -> dict[str, Any]:
    relation = f"{node.database}.{node.schema}.{node.alias}"
    return {"kind": "extension", "path": node.original_file_path, "relation": relation}
