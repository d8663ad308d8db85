"""`popledger init`: a new data folder."""

from pathlib import Path

import pandas as pd

from popledger.errors import InputError, did_you_mean
from popledger.intake.discovery import SETTINGS_FILE
from popledger.intake.spec.settings import DEFINITIONS
from popledger.intake.spec.tables import SUPPLIED, TABLES, Column
from popledger.project import EXAMPLES
from popledger.reference import UN_NOTICE, un
from popledger.reference.countries import find_country

FILES_EXAMPLE = """# files:
#   my_table.xlsx:
#     sheet: Table 3
#     columns: {person_count: Enumerated}
#     constants: {census_id: KEN2019}
#     codes: {sex: {1: male, 2: female}}"""
USUAL_TABLES = ["population", "censuses", "areas", "scenarios", "assumptions"]
UN_CENSUS = "WPP2020"
# What a folder with no scenarios would get, written out for its owner to edit.
UN_SCENARIO = {
    "scenario_id": "un_medium",
    "scenario_name": "UN medium",
    "census_id": UN_CENSUS,
    "end_year": 2050,
    **dict.fromkeys(["life_table_id", "fertility_id", "assumptions_from"], "un"),
    "subnational_method": "own_rates",
    "draw_count": 1000,
    "description": "The rates and migrants of the medium variant of World Population Prospects 2024.",
}


def write_data_folder(folder: Path, example: str | None, country: str | None = None) -> list[str]:
    """Write the usual templates, an example's files or a country's, and return their names. Nothing is overwritten."""
    if example:
        contents = {path.name: path.read_text(encoding="utf-8") for path in sorted(EXAMPLES[example].iterdir())}
    else:
        contents = _templates(USUAL_TABLES) | (_of_country(country) if country else {})
    contents[SETTINGS_FILE] = contents.get(SETTINGS_FILE, "") + _commented_settings(has_country=bool(country))
    notice = f"{UN_NOTICE}\n\n" if country or example else ""
    more = "Every table is optional. `popledger init DIR --tables NAME` adds the template of another."
    contents["README.md"] = f"# The tables of this folder\n\n{notice}{more}\n\n{describe_tables()}"
    return write_new(folder, contents)


def write_templates(folder: Path, names: list[str]) -> list[str]:
    """Add templates to a folder. `all` stands for those that it lacks."""
    for name in names:
        if name not in [*TABLES, "all"]:
            raise InputError(f"There is no input table {name}.{did_you_mean(name, TABLES)}")
    lacking = [name for name in TABLES if not (folder / f"{name}.csv").exists()]
    return write_new(folder, _templates(lacking if "all" in names else names))


def write_new(folder: Path, contents: dict[str, str]) -> list[str]:
    if existing := [name for name in contents if (folder / name).exists()]:
        raise InputError(f"{folder / existing[0]} exists already. Choose a new or empty folder.")
    for name, text in contents.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8", newline="\n")
    return list(contents)


def _templates(names: list[str]) -> dict[str, str]:
    return {f"{name}.csv": ",".join(TABLES[name].columns) + "\n" for name in names}


def _of_country(wanted: str) -> dict[str, str]:
    country = un.Country(*find_country(wanted))
    census = {
        "census_id": UN_CENSUS,
        "census_date": f"{un.BASE_YEAR}-07-01",
        "census_name": "The UN's estimate for 2020",
    }
    tables = {
        "population": country.table("population_2020").assign(census_id=UN_CENSUS, area_id=country.code),
        "censuses": pd.DataFrame([census]),
        "areas": pd.DataFrame([{"area_id": country.code, "area_name": country.name, "level": "country"}]),
        "scenarios": pd.DataFrame([UN_SCENARIO | {"area_id": country.code}]),
    }
    return {SETTINGS_FILE: f"country: {country.code}\n\n"} | {
        f"{name}.csv": rows.reindex(columns=list(TABLES[name].columns)).to_csv(index=False, lineterminator="\n")
        for name, rows in tables.items()
    }


def describe_tables() -> str:
    """Return every table and column in Markdown."""
    sections = []
    for table in SUPPLIED.values():
        rows = "".join(f"| `{name}` | {_presence(c)} | {_about(c)} |\n" for name, c in table.columns.items())
        grain = f" One row per {', '.join(f'`{name}`' for name in table.key)}." if table.key else ""
        sections.append(
            f"### `{table.name}`\n\n{table.about}{grain}\n\n| Column | If absent | Holds |\n|---|---|---|\n{rows}"
        )
    return "\n".join(sections)


def _presence(column: Column) -> str:
    if (default := column.if_absent or column.default) is not None:
        return f"`{default}`"
    return "blank" if column.optional else "the file's name" if column.from_name else "an error"


def _about(column: Column) -> str:
    choices = ", ".join(f"`{choice}`" for choice in column.allowed)
    return f"{choices}. {column.about}" if choices else column.about


def _commented_settings(has_country: bool) -> str:
    lines = ["# Settings, shown with their defaults. To change one, remove the # from its line and its section's."]
    if not has_country:
        lines += ["", f"# country: KEN  # {DEFINITIONS['country']['meaning']}"]
    sections: dict[str, list[str]] = {}
    for name, definition in DEFINITIONS.items():
        section, _, short = name.rpartition(".")
        if section:
            sections.setdefault(section, []).append(f"#   {short}: {definition['value']}  # {definition['meaning']}")
    for section, settings in sections.items():
        lines += ["", f"# {section}:", *settings]
    lines += ["", "# A file that is not understood as it is can be explained, as in:", FILES_EXAMPLE]
    return "\n".join(lines) + "\n"
