"""What a file was read as, in the few lines that a person can check against it at a glance."""

import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from popledger.errors import counted, listed
from popledger.intake.data_folder import Inputs
from popledger.intake.spec.tables import TABLES, Table
from popledger.intake.tidy.groups import summed
from popledger.intake.tidy.subtotals import MISMATCH
from popledger.intake.values.ages import parse_age

MOST_FILES = 60
IMPLIED = {"areas", "censuses"}
HEADINGS = {"census_id": "Censuses", "area_id": "Areas", "subgroup": "Subgroups", "sex": "Sexes", "age": "Ages"}


def readings_of(inputs: Inputs) -> list[dict[str, str]]:
    """Summarise each file of a folder. Of a private table, even the number of rows stays private."""
    found, readings = _files_and_tables(inputs), []
    parents, names = _parents_and_names(inputs)
    for file, table in found[:MOST_FILES]:
        rows, subtotals = _of_file(inputs.tables[table.name], file), _of_file(inputs.findings["subtotals"], file)
        lines = {"Table": table.name} if table.is_private else _summary(table, rows, subtotals, parents, names)
        readings.append({"File": file} | lines)
    if found[MOST_FILES:]:
        others = [file for file, _ in found[MOST_FILES:]]
        readings.append({"File": counted(len(others), "more file"), "Files": listed(others, 20)})
    if events := sorted({file.name for file in inputs.event_files}):
        readings.append({"File": f"Call records, {counted(len(events), 'file')}", "Files": listed(events)})
    return readings


def _of_file(rows: pa.Table, file: str) -> pa.Table:
    """Filtering would copy a large table even if it kept every row."""
    if rows["source_file"].unique().to_pylist() == [file]:
        return rows
    return rows.filter(pc.field("source_file") == file)


def _files_and_tables(inputs: Inputs) -> list[tuple[str, Table]]:
    """Leave out the areas and censuses that another table only implies."""
    files = {name: set(inputs.tables[name]["source_file"].unique().to_pylist()) - {None} for name in TABLES}
    of_figures = {file for name in files.keys() - IMPLIED for file in files[name]}
    files |= {name: files[name] - of_figures for name in IMPLIED}
    return [(file, TABLES[name]) for name in TABLES for file in sorted(files[name])]


def summary_of(table: Table, inputs: Inputs) -> dict[str, str]:
    return _summary(table, inputs.tables[table.name], inputs.findings["subtotals"], *_parents_and_names(inputs))


def _parents_and_names(inputs: Inputs) -> tuple[dict[str, str], dict[str, str]]:
    areas = inputs.tables["areas"].to_pandas().set_index("area_id")
    return areas["parent_id"].dropna().to_dict(), areas["area_name"].dropna().to_dict()


def _summary(
    table: Table, table_rows: pa.Table, subtotals: pa.Table, parents: dict[str, str], names: dict[str, str]
) -> dict[str, str]:
    used = [*table.key, *["person_count"] * (table.name == "population")]
    rows = table_rows.select(used).to_pandas(strings_to_categorical=True)
    lines = {"Table": f"{table.name}, {counted(len(rows), 'row')}"}
    if table.name == "population":
        lines["People"] = _people(rows, parents, names)
    for column in (name for name in table.key if name != "geometry"):
        labels = [str(label) for label in rows[column].dropna().unique()]
        if column == "area_id":
            labels = [names.get(label, label) for label in labels]
        if labels and (column, labels) != ("subgroup", ["all"]):
            lines[HEADINGS.get(column, column)] = _ages(labels) if column == "age" else _counted_list(labels)
    if table.name == "population" or len(subtotals):
        lines["Totals"] = _totals(subtotals.to_pandas())
    return lines


def _people(rows: pd.DataFrame, parents: dict[str, str], names: dict[str, str]) -> str:
    """Count one census, in the widest area, from areas and subgroups that do not hold one another."""
    rows = summed(rows, ["census_id", "subgroup", "area_id", "sex"], "person_count")
    census = max(rows["census_id"].unique())
    rows = rows.loc[rows["census_id"] == census, ["subgroup", "area_id", "sex", "person_count"]]
    sizes = rows.groupby("subgroup")["person_count"].sum()
    largest = [str(sizes.idxmax())]
    subgroups = next((each for each in (["all"], ["urban", "rural"]) if set(each) <= set(sizes.index)), largest)
    counts = rows[rows["subgroup"].isin(subgroups)].groupby(["area_id", "sex"])["person_count"].sum()
    lineages = {area: _lineage(area, parents) for area in counts.index.unique("area_id")}
    widest = {area: line[-1] for area, line in lineages.items() if not any(above in lineages for above in line[1:])}
    by_area = counts.unstack()
    by_sex = by_area.groupby([widest.get(area) for area in by_area.index]).sum()
    area = str(by_sex.sum(axis=1).idxmax())
    people = by_sex.loc[[area]].sum()
    males, females = people.get("male", 0), people.get("female", 0)
    sexes = ", ".join(
        text for text, count in ((f"{males:,.0f} male", males), (f"{females:,.0f} female", females)) if count
    )
    among = f", the largest of {len(by_sex):,} areas that are not summed" if len(by_sex) > 1 else ""
    among += f"; subgroup {largest[0]} only, as the file has no total of its subgroups" * (subgroups is largest)
    total = f"{people.sum():,.0f} ({sexes})" if sexes else f"{people.sum():,.0f}"
    return f"{total} in census {census}, area {names.get(area, area)}{among}"


def _lineage(area: str, parents: dict[str, str]) -> list[str]:
    found = [area]
    while found[-1] in parents and parents[found[-1]] not in found:
        found.append(parents[found[-1]])
    return found


def _counted_list(labels: list[str]) -> str:
    return labels[0] if len(labels) == 1 else f"{len(labels):,}: {listed(labels, 4)}"


def _ages(labels: list[str]) -> str:
    groups = sorted(filter(None, map(parse_age, labels)), key=lambda group: (group.start, group.end is None))
    names = [group.label for group in groups]
    shown = names if len(names) < 7 else [*names[:3], "...", *names[-2:]]
    return f"{len(names):,}: {', '.join(shown)}{', and unknown' if 'unknown' in labels else ''}"


def _totals(subtotals: pd.DataFrame) -> str:
    if subtotals.empty:
        return "none by age or sex that could check the reading"
    gaps = (subtotals["person_count"] - subtotals["parts"]).abs()
    met = f"{(gaps <= MISMATCH).sum():,} of {len(gaps):,} meet their parts"
    if gaps.max() <= MISMATCH:
        return met
    worst = subtotals.iloc[int(gaps.argmax())]
    return (
        f"{met}. The furthest, in row {worst['source_row']}, "
        f"is {worst['person_count']:,.0f} against {worst['parts']:,.0f}"
    )
