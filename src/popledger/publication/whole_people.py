"""Every count of the tables as a whole number: first totals, then sexes, then ages, localities and changes.

counts.yml has the queries that give the marts' figures. The result is the table `whole`, which tables.yml reads.
"""

from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Any

import duckdb
import numpy as np
import pandas as pd

from popledger.publication.rounding import Place, Rounder
from popledger.resources import read_yaml

# A kind of figure, such as `census` or `projection`, and its census or year.
Moment = tuple[str, str]
Totals = dict[Place, int]
UNKNOWN = "unknown"
# Older ages are printed as one group. Few are older, and their ages are the least reliable.
OLDEST_GROUP = 85
# Fewer groups than these are no table by age.
FEWEST_GROUPS = 3
COLUMNS = ["figures", "moment", "area_id", "is_rest", "sex", "split", "part", "count"]


def register_whole_people(connection: duckdb.DuckDBPyConnection) -> None:
    """Make the table `whole`. Its `split` is `total`, or else `age`, `locality` or `change`, which have a `part`."""
    counts = {name: connection.execute(sql).df() for name, sql in read_yaml(__package__, "counts.yml").items()}
    frames = [pd.DataFrame(columns=COLUMNS), *_rounded(counts)]
    connection.register("rounded", pd.concat(frames))
    connection.execute(
        """create or replace temporary table whole as
           select figures::varchar as figures, moment::varchar as moment, area_id::varchar as area_id,
               is_rest::boolean as is_rest, sex::varchar as sex, split::varchar as split, part::varchar as part,
               count::bigint as count
           from rounded"""
    )


def _rounded(counts: Mapping[str, pd.DataFrame]) -> Iterator[pd.DataFrame]:
    rounder, totals, trees = Rounder(), dict[Moment, Totals](), dict[Moment, dict[str, str]]()
    ages, localities = _by_moment(counts["ages"]), _by_moment(counts["localities"])
    for moment, rows in _by_moment(counts["people"]).items():
        parents = trees[moment] = {str(area): parent for area, parent in rows["parent_id"].dropna().items()}
        # A derived figure is not a count of people, and must not be taken for one that has the same value.
        what = moment[0] if moment[0].startswith("derived") else "people"
        totals[moment] = rounder.totals(rows["person_count"], parents, what)
        sexes = _with_unknown(rows[["male", "female"]], rows["person_count"])
        by_sex = rounder.split(totals[moment], sexes, parents, what)
        yield _long(moment, _as_table(totals[moment]).join(by_sex), "total")
        if moment in ages:
            by_sex_totals = {sex: by_sex[sex].to_dict() for sex in ("male", "female")}
            yield from _by_age(rounder, moment, ages[moment], rows, totals[moment], by_sex_totals, parents)
        if moment in localities:
            parts = _with_unknown(localities[moment][["urban", "rural"]], rows["person_count"])
            yield _long(moment, rounder.split(totals[moment], parts, parents, what), "locality", "both")
    for moment, rows in _by_moment(counts["changes"]).items():
        start = (rows["from_figures"].iloc[0], rows["from_moment"].iloc[0])
        before, after = totals.get(start, {}), totals.get(moment, {})
        changes = {place: count - before[place] for place, count in after.items() if place in before}
        parts = rows.pivot(columns="part", values="count")
        yield _long(moment, rounder.split(changes, parts, trees.get(moment, {}), moment), "change", "both")


def _by_age(
    rounder: Rounder,
    moment: Moment,
    ages: pd.DataFrame,
    people: pd.DataFrame,
    totals: Totals,
    by_sex: Mapping[str, Any],
    parents: Mapping[str, str],
) -> Iterator[pd.DataFrame]:
    """Yield males and females by age, and their sum. An area that has no sexes is split as a whole."""
    groups = _in_common_groups(ages)
    if groups.empty:
        return
    split = {}
    for sex, sex_totals in by_sex.items():
        parts = _with_unknown(groups[groups.index.get_level_values("sex") == sex].droplevel("sex"), people[sex])
        split[sex] = rounder.split(sex_totals, parts, parents, ("people", sex))
        yield _long(moment, split[sex], "age", sex)
    both = (split["male"] + split["female"]).dropna()
    # Those of unknown sex are in the total, and no age is given for them.
    both[UNKNOWN] += [totals.get(place, 0) for place in both.index] - both.sum(axis=1)
    yield _long(moment, both, "age", "both")
    whole = groups[groups.index.get_level_values("sex") == "both"].droplevel("sex")
    whole = whole[[(area, False) not in both.index for area in whole.index]]
    parts = _with_unknown(whole, people["person_count"])
    yield _long(moment, rounder.split(totals, parts, parents, ("people", "both")), "age", "both")


def _in_common_groups(ages: pd.DataFrame) -> pd.DataFrame:
    """Return counts by area and sex, in the five-year groups that all the areas have. Each is named by its label.

    Areas with under half as many groups as the best are left out, so that they do not take the others' detail.
    """
    cuts = ages[(ages["age_start"] % 5 == 0) & (ages["age_start"] <= OLDEST_GROUP)]
    starts_of = cuts.groupby(["area_id", "sex"])["age_start"].agg(frozenset)
    sizes = starts_of.map(len)
    detailed = starts_of[(sizes >= FEWEST_GROUPS) & (2 * sizes >= sizes.max())]
    starts = sorted(frozenset.intersection(*detailed)) if len(detailed) else []
    if len(starts) < FEWEST_GROUPS or starts[0] != 0:
        return pd.DataFrame()
    labels = [f"{start}-{end - 1}" for start, end in pairwise(starts)] + [f"{starts[-1]}+"]
    rows = ages.assign(label=np.array(labels)[np.searchsorted(starts, ages["age_start"], side="right") - 1])
    table = rows.groupby(["area_id", "sex", "label"])["person_count"].sum(skipna=False).unstack()
    return pd.DataFrame(table.loc[detailed.index, labels])


def _with_unknown(parts: pd.DataFrame, totals: "pd.Series[float]") -> pd.DataFrame:
    return parts.assign(**{UNKNOWN: totals.reindex(parts.index) - parts.sum(axis=1, skipna=False)})


def _by_moment(rows: pd.DataFrame) -> dict[Moment, pd.DataFrame]:
    groups = rows.groupby(["figures", "moment"], sort=False)
    return {(str(figures), str(moment)): group.set_index("area_id") for (figures, moment), group in groups}


def _as_table(totals: Totals) -> pd.DataFrame:
    return pd.DataFrame({"both": list(totals.values())}, pd.Index(list(totals), tupleize_cols=False))


def _long(moment: Moment, table: pd.DataFrame, split: str, sex: str | None = None) -> pd.DataFrame:
    """Return a table by place as rows of `whole`. Its columns are parts, or without a `sex` they are the sexes."""
    places = pd.DataFrame(list(table.index), columns=["area_id", "is_rest"])
    rows = places.join(table.reset_index(drop=True)).melt(["area_id", "is_rest"], var_name="part", value_name="count")
    labels: dict[str, Any] = {"sex": sex} if sex else {"sex": rows["part"], "part": None}
    return rows.assign(figures=moment[0], moment=moment[1], split=split, **labels).dropna(subset="count")[COLUMNS]
