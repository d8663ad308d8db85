"""Completes the tallies of a sample, in which a cell that nobody fell into is zero and not missing."""

from collections.abc import Iterator

import pandas as pd

from popledger.intake.microdata.mothers import CHILDBEARING_AGES
from popledger.intake.microdata.people import INTERNAL, INTERNATIONAL, STAYER
from popledger.intake.microdata.samples import refuse_added_samples
from popledger.intake.spec.tables import TABLES
from popledger.intake.tidy.part import Part
from popledger.intake.values.ages import AgeGroup, parse_age


def completed(parts: list[Part]) -> Iterator[tuple[str, pd.DataFrame]]:
    """Yield tables by name. The records of one census may have come in several files."""
    tallies: dict[str, pd.DataFrame] = {}
    for name in dict.fromkeys(part.table.name for part in parts):
        rows = pd.concat([part.rows for part in parts if part.table.name == name])
        tallies[name] = rows.astype(dict.fromkeys(rows.select_dtypes("category"), str))
    if "regression_cells" in tallies:
        yield "regression_cells", tallies.pop("regression_cells")
    if not tallies:
        return
    refuse_added_samples(tallies["population"])
    tallies["population"] = tallies["population"].drop(columns="sample")
    for census, people in tallies["population"].groupby("census_id"):
        groups = {label: group for label in people["age"].unique() if (group := parse_age(label))}
        open_age = _open_age(list(groups.values()))
        labels = {label: f"{open_age}+" if group.start >= open_age else label for label, group in groups.items()}
        for name, tally in tallies.items():
            rows = tally[tally["census_id"] == census].drop(columns="source_file")
            if rows.empty:
                continue
            if name == "migrant_status":
                rows = _statuses(rows, people)
            elif name in ("mothers", "parities"):
                keys = [key for key in TABLES[name].key if key in rows]
                rows = rows.groupby(keys, as_index=False).sum(min_count=1)
                rows = _with_every_age_of_women(rows, keys)
            else:
                rows = _summed(rows.assign(age=rows["age"].map(labels).fillna("unknown")))
            if name == "population":
                rows = _with_zeros(rows, _every_age(set(labels.values())))
            yield name, rows.assign(source_file=people["source_file"].iloc[0])


def _open_age(groups: list[AgeGroup]) -> int:
    """Return the age at which the file is top-coded, or else its oldest, as it has nobody older."""
    oldest = max((group.start for group in groups), default=0)
    return min((group.start for group in groups if group.end is None), default=oldest)


def _every_age(labels: set[str]) -> list[str]:
    groups = [group for label in labels if (group := parse_age(label))]
    if groups and all(group.end in (None, group.start + 1) for group in groups):
        labels = labels | set(map(str, range(min(group.start for group in groups), _open_age(groups))))
    return sorted(labels)


def _summed(rows: pd.DataFrame) -> pd.DataFrame:
    return rows.groupby([name for name in rows.columns if name != "person_count"]).sum().reset_index()


def _grid(rows: pd.DataFrame, names: list[str], **given: list[str]) -> pd.DataFrame:
    axes = {name: [value for value in rows[name].unique() if name != "sex" or value != "unknown"] for name in names}
    axes |= given
    return pd.MultiIndex.from_product(list(axes.values()), names=list(axes)).to_frame(index=False)


def _with_zeros(rows: pd.DataFrame, ages: list[str]) -> pd.DataFrame:
    grid = _grid(rows, ["census_id", "area_id", "subgroup", "sex"], age=ages)
    return _summed(pd.concat([rows, grid.assign(person_count=0.0)]))


def _with_every_age_of_women(rows: pd.DataFrame, keys: list[str]) -> pd.DataFrame:
    """Add zeros for the single ages at which an area of the sample has no woman."""
    if not rows["age"].str.isdecimal().all():
        return rows
    grid = _grid(rows, ["census_id", "area_id"], age=list(map(str, CHILDBEARING_AGES)))
    zeros = grid.assign(**{name: "0" if name in keys else 0.0 for name in rows.columns if name not in grid})
    return pd.concat([rows, zeros]).groupby(keys, as_index=False).sum()


def _statuses(rows: pd.DataFrame, people: pd.DataFrame) -> pd.DataFrame:
    """Return the categories of Table A2.1 of Lattof and others (2018). The base is everyone who answered."""
    grid = _grid(
        people,
        ["census_id", "area_id", "sex"],
        question=list(rows["question"].unique()),
        category=[INTERNAL, INTERNATIONAL],
    )
    rows = pd.concat([rows, grid.assign(person_count=0.0)])
    migrants = rows[rows["category"] != STAYER]
    return _summed(pd.concat([rows.assign(category="base"), migrants.assign(category="all_migrants"), migrants]))
