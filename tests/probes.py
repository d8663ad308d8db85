"""Scores the reading of public tables against a folder's truth.csv: `python tests/probes.py FOLDER`.

Each row of truth.csv is a probe, and a right reading has at least `least_series` series. Either one series (a census,
area and subgroup) has its `male` and `female`, or `both`, people in `age_count` age groups; or the table is of its
`kind`, and the `value_column` of one series (of one sex, or of the sexes added) adds to `series_sum`. A file whose
`kind` is `none` must be refused.
"""

import csv
import sys
from collections import Counter
from pathlib import Path

from popledger.errors import InputError
from popledger.intake.data_folder import read_one_file
from popledger.intake.spec.tables import TABLES

SERIES = ["census_id", "area_id", "subgroup"]
TABLES_OF_KINDS = {
    "flows": ["previous_residence", "birthplace"],
    "life_table": ["life_tables"],
    "fertility": ["fertility_rates"],
}


def probes_in(folder):
    with (folder / "truth.csv").open(encoding="utf-8") as file:
        return {row["file"]: row for row in csv.DictReader(file)}


def miss_of(probe, inputs):
    """Return how the people that were read miss the probe, or None."""
    people = inputs.tables["population"].to_pandas()
    wanted = {sex: float(probe[sex]) for sex in ("male", "female", "both") if probe[sex]}
    sums = people.pivot_table("person_count", SERIES, "sex", "sum").reindex(columns=list(wanted))
    found = sums.index[((sums - wanted).abs() <= 0.5).all(axis=1)]
    if not len(found):
        return f"no series has {wanted}"
    with_ages = people[(people["age"] != "unknown") & people["sex"].isin(list(wanted))]
    age_counts = set(with_ages.groupby(SERIES)["age"].nunique().reindex(found))
    if int(probe["age_count"]) not in age_counts:
        return f"it has {age_counts} age groups, not {probe['age_count']}"
    return f"it has only {len(sums)} series" if len(sums) < int(probe["least_series"]) else None


def miss_of_kind(probe, name, inputs):
    """Return how a table of any kind misses the probe, or None."""
    if name not in TABLES_OF_KINDS.get(probe["kind"], [probe["kind"]]):
        return f"it was read as {name}"
    rows, table = inputs.tables[name].to_pandas(), TABLES[name]
    keys = [column for column in table.key if column != "age"]
    if probe["kind"] == "flows":
        rows = rows[rows[table.area_columns[0]] != rows["area_id"]]
        keys.remove("area_id")
    by_sex = rows.groupby(keys, dropna=False)[probe["value_column"]].sum()
    sums = [by_sex]
    if "sex" in keys:
        of_sexes = rows[rows["sex"] != "both"]
        sums.append(of_sexes.groupby([key for key in keys if key != "sex"], dropna=False)[probe["value_column"]].sum())
    if not any(((each - float(probe["series_sum"])).abs() <= float(probe["tolerance"])).any() for each in sums):
        return f"no series of {name} adds to {probe['series_sum']}"
    return f"it has only {len(by_sex)} series" if len(by_sex) < int(probe["least_series"]) else None


def verdict_on(path, probe):
    try:
        names, inputs = read_one_file(path, None)
    except InputError as error:
        return "right" if probe.get("kind") == "none" else "refused", str(error)
    miss = miss_of_kind(probe, names[0], inputs) if "kind" in probe else miss_of(probe, inputs)
    return ("misread", miss) if miss else ("right", "")


if __name__ == "__main__":
    folder, verdicts = Path(sys.argv[1]), Counter()
    for name, probe in probes_in(folder).items():
        verdict, reason = verdict_on(folder / name, probe)
        verdicts[verdict] += 1
        print(verdict, name, reason, sep="  ")
    print(dict(verdicts))
