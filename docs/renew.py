"""Renews the parts of the manual that come from the definitions of the inputs and the marts."""

import re
from pathlib import Path

import yaml

from popledger.intake.spec.settings import DEFINITIONS
from popledger.intake.spec.tables import TABLES
from popledger.intake.templates import describe_tables
from popledger.warehouse.history import TABLES as HISTORY

DOCS = Path(__file__).parent
MODELS = DOCS.parent / "models"
PATTERNS = {
    "sex": "male|female|both",
    "age": "[0-9]+(-[0-9]+|[+])?",
    "period": "[0-9]{4}(-[0-9]{4})?",
    "month": "[0-9]{4}-[0-9]{2}",
}
SUBJECTS = {
    "marts/findings": "Findings",
    "marts/ledger": "The ledger",
    "marts/census": "Census",
    "marts/intercensal": "Between censuses",
    "marts/estimation": "Rates from a census",
    "marts/projection": "Projections",
    "marts/migration": "Migration",
    "marts/mobility": "Call records",
    "marts/bi": "Flat views",
    "quality": "Quality",
}


def inputs_page() -> str:
    introduction = (DOCS / "inputs.md").read_text(encoding="utf-8").partition("| Setting |")[0]
    settings = "".join(
        f"| `{name}` | {'`' + each['value'] + '`' if each['value'] else 'none'} | {each['meaning']} |\n"
        for name, each in DEFINITIONS.items()
    )
    return f"{introduction}| Setting | Default | Meaning |\n|---|---|---|\n{settings}\n## Tables\n\n{describe_tables()}"


def marts_page() -> str:
    blocks = re.findall(
        r"{% docs (\w+) %}(.*?){% enddocs %}", (MODELS / "marts" / "_columns.md").read_text(), re.DOTALL
    )
    shared = {f'{{{{ doc("{name}") }}}}': " ".join(text.split()) for name, text in blocks}
    lines = [(DOCS / "marts.md").read_text(encoding="utf-8").partition("\n## ")[0].rstrip()]
    for folder, title in SUBJECTS.items():
        lines.append(f"\n## {title}")
        path = MODELS / folder / f"_{folder.rpartition('/')[2]}.yml"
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
    """Jinja cannot read tables.yml, and needs its columns where popledger is a dbt package."""
    lines = []
    for table in TABLES.values():
        lines.append(f"    '{table.name}': {{")
        for name, column in table.columns.items():
            pattern = "|".join(column.allowed) or PATTERNS.get(column.kind, "") + "|unknown" * column.allows_unknown
            default = "null" if column.default is None else f"'{column.default}'"
            fields = {"default": default, "is_required": column.is_required, "pattern": pattern}
            lines.append(f"        '{name}': {fields},")
        lines.append("    },")
    head = "{# Written by `make manual` from tables.yml. #}\n{% macro input_columns() %}{{ return({\n"
    return head + "\n".join(lines) + "\n}) }}{% endmacro %}\n"


PAGES = {"inputs.md": inputs_page, "marts.md": marts_page, "../macros/input_columns.sql": input_columns_macro}

if __name__ == "__main__":
    for name, page in PAGES.items():
        (DOCS / name).write_text(page(), encoding="utf-8")
