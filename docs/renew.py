"""Renews what comes from the definitions of the inputs and the marts: two pages of the manual, and two files of dbt."""

import re
from itertools import groupby
from operator import itemgetter
from pathlib import Path
from typing import Any

import yaml

from popledger.intake.spec.settings import DEFINITIONS
from popledger.intake.spec.tables import TABLES, Column
from popledger.intake.templates import describe_tables
from popledger.project import EXAMPLES
from popledger.subjects import SUBJECTS
from popledger.warehouse.history import TABLES as HISTORY

DOCS = Path(__file__).parent
MODELS = DOCS.parent / "models"
GENERATED = "Written by `make manual` from the subjects' inputs.yml."
PATTERNS = {
    "sex": "male|female|both",
    "age": "[0-9]+(-[0-9]+|[+])?",
    "period": "[0-9]{4}(-[0-9]{4})?",
    "month": "[0-9]{4}-[0-9]{2}",
}


def inputs_page() -> str:
    page = (DOCS / "inputs.md").read_text(encoding="utf-8").partition("\n### ")[0]
    for subject, settings in groupby(DEFINITIONS.values(), itemgetter("subject")):
        page += f"\n### {subject}\n\n| Setting | Default | Meaning |\n|---|---|---|\n"
        for each in settings:
            default = f"`{each['value']}`" if each["value"] else "none"
            page += f"| `{each['setting']}` | {default} | {each['meaning']} |\n"
    return f"{page}\n## Tables\n\n{describe_tables()}"


def marts_page() -> str:
    blocks = re.findall(
        r"{% docs (\w+) %}(.*?){% enddocs %}", (MODELS / "marts" / "_columns.md").read_text(), re.DOTALL
    )
    shared = {f'{{{{ doc("{name}") }}}}': " ".join(text.split()) for name, text in blocks}
    lines = [(DOCS / "marts.md").read_text(encoding="utf-8").partition("\n## ")[0].rstrip()]
    for subject in SUBJECTS.values():
        path = MODELS / subject.marts_folder / f"_{Path(subject.marts_folder).name}.yml"
        if not path.is_file():
            continue
        lines.append(f"\n## {subject.title}")
        for model in yaml.safe_load(path.read_text(encoding="utf-8"))["models"]:
            lines += [
                f"\n### `{model['name']}`\n",
                model["description"].strip(),
                "\n| Column | Type | Holds |\n|---|---|---|",
            ]
            for column in model["columns"]:
                about = shared.get(column["description"], column["description"]).strip().replace("|", r"\|")
                lines.append(f"| `{column['name']}` | {column['data_type']} | {about} |")
    for name, (about, columns) in HISTORY.items():
        lines += [f"\n### `{name}`\n", about, "\n| Column | Type | Holds |\n|---|---|---|"]
        lines += [f"| `{column}` | {kind} | {holds} |" for column, (kind, holds) in columns.items()]
    return "\n".join(lines) + "\n"


def input_columns_macro() -> str:
    """Return the inputs' columns for Jinja, which cannot read inputs.yml, and which of them the example has."""
    lines = []
    for table in TABLES.values():
        lines.append(f"    '{table.name}': {{")
        for name, column in table.columns.items():
            default = "null" if column.default is None else f"'{column.default}'"
            fields = {"default": default, "is_required": column.is_required, "pattern": _pattern(column)}
            lines.append(f"        '{name}': {fields},")
        lines.append("    },")
    seeded = "".join(f"    '{name}',\n" for name in TABLES if (EXAMPLES["ghana"] / f"{name}.csv").is_file())
    return (
        f"{{# {GENERATED} #}}\n{{% macro input_columns() %}}{{{{ return({{\n"
        + "\n".join(lines)
        + "\n}) }}{% endmacro %}\n\n\n{% macro tables_of_the_example() %}{{ return([\n"
        + seeded
        + "]) }}{% endmacro %}\n"
    )


def _pattern(column: Column) -> str:
    pattern = "|".join(column.allowed) or PATTERNS.get(column.kind, "")
    return f"{pattern}|unknown" if column.allows_unknown else pattern


def input_sources() -> str:
    """Return the dbt sources of the input tables."""
    sources: dict[str, dict[str, Any]] = {}
    for table in TABLES.values():
        name, database = SUBJECTS[table.subject].source, {"database": "private"} if table.is_private else {}
        source = sources.setdefault(name, {"name": name, **database, "schema": "popledger_inputs", "tables": []})
        if ("database" in source) != table.is_private:
            raise SystemExit(f"The tables of the source {name} must all be private, or none. See {table.name}.")
        source["tables"].append({"name": table.name})
    return f"# {GENERATED}\n{yaml.safe_dump({'sources': list(sources.values())}, sort_keys=False)}"


PAGES = {
    "inputs.md": inputs_page,
    "marts.md": marts_page,
    "../macros/input_columns.sql": input_columns_macro,
    "../models/staging/_input_sources.yml": input_sources,
}

if __name__ == "__main__":
    for name, page in PAGES.items():
        (DOCS / name).write_text(page(), encoding="utf-8")
