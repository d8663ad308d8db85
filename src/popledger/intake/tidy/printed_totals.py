"""How far a table's printed totals lie from its cells, and what may account for that."""

import numpy as np
import pandas as pd

from popledger.intake.tidy.age_totals import count_columns
from popledger.intake.tidy.exports import set_aside_contradicted
from popledger.intake.tidy.groups import group_numbers
from popledger.intake.tidy.part import Part
from popledger.intake.tidy.subtotals import MISMATCH
from popledger.intake.values.ages import ALL_AGES, age_group_of

AREA = ["census_id", "area_id"]
BLANKS = "blank cells or missing ages"


def judge_totals(part: Part, tolerance_pct: float) -> None:
    """Give each total that misses its parts the gap that is tolerated as a slip, and what was `left_out` of them."""
    if part.subtotals is None:
        return
    totals = part.subtotals.reset_index(drop=True)
    gaps = totals["person_count"] - totals["parts"]
    wrong = totals[gaps.abs() > MISMATCH]
    if wrong.empty:
        return
    keys = [name for name in part.table.key if name in totals and name not in ("age", "sex")]
    sizes = wrong[keys].astype(object).merge(_sizes(part, keys), how="left", on=keys).set_axis(wrong.index)
    # A margin of a matrix is of no one series, and stands for its own area.
    people = np.fmax(sizes["people"].abs(), wrong["parts"].abs())
    # The macro tolerated_gap gives the ledger the same.
    rounding = part.rounding_unit * np.sqrt(sizes["cell_count"].fillna(len(part.rows)))
    left_out = _left_out(part, sizes["has_blanks"].eq(True)).where(gaps[wrong.index] > 0)
    tolerated = np.maximum(tolerance_pct / 100 * people, rounding)
    part.subtotals = totals.assign(tolerated_count=tolerated, left_out=left_out)
    if part.set_aside is not None:
        set_aside_contradicted(part, wrong[(gaps[wrong.index].abs() > tolerated) & left_out.isna()])


def printed_totals(part: Part) -> pd.DataFrame:
    """Return, for each census and area of a table of people, by how much its widest totals exceed its cells."""
    totals = part.subtotals if part.subtotals is not None else part.rows[:0].assign(parts=0.0)
    totals = totals[totals["subgroup"] == "all"].astype(dict.fromkeys([*AREA, "sex", "age"], object))
    totals = totals.assign(gap=totals["person_count"] - totals["parts"])
    if part.rounding_unit == 1 and not (totals["gap"].abs() > MISMATCH).any():
        return pd.DataFrame()
    areas = _sizes(part, [*AREA, "subgroup"]).sort_values("subgroup", key=lambda names: names != "all")
    areas = areas.drop_duplicates(AREA).set_index(AREA)
    is_of_all_ages, is_of_both = totals["age"] == ALL_AGES.label, totals["sex"] == "both"
    is_of_a_row = is_of_both & totals["age"].isin(part.rows["age"].unique()) & totals["is_sum_of_ages"].ne(True)
    of_everybody = totals[is_of_all_ages & is_of_both].groupby(AREA)["person_count"].first() - areas["people"]
    of_sexes, of_rows = (
        totals[kind].groupby(AREA)["gap"].sum() for kind in (is_of_all_ages & ~is_of_both, is_of_a_row)
    )
    areas["excess_count"] = of_everybody.reindex(areas.index).fillna(of_sexes).fillna(of_rows)
    areas["left_out"] = _left_out(part, areas["has_blanks"]).where(areas["excess_count"] > 0)
    return areas.reset_index().assign(rounding_unit=part.rounding_unit)


def _sizes(part: Part, keys: list[str]) -> pd.DataFrame:
    count = count_columns(part.table)[0]
    rows = part.rows.assign(has_blanks=part.rows[count].isna() | _skips_ages(part))
    sizes = rows.groupby(keys, observed=True, dropna=False).agg(
        people=(count, "sum"), cell_count=(count, "size"), has_blanks=("has_blanks", "any")
    )
    return sizes.reset_index().astype(dict.fromkeys(keys, object))


def _skips_ages(part: Part) -> "pd.Series[bool]":
    """Whether each row's series has no row for some ages between its youngest and its oldest."""
    groups = {label: group for label in part.rows["age"].unique() if (group := age_group_of(label))}
    labels = part.rows["age"].astype(object)
    starts = labels.map({label: group.start for label, group in groups.items()})
    ends = labels.map({label: group.end or group.start for label, group in groups.items()})
    series = group_numbers(part.rows, [name for name in part.table.key if name != "age"])
    span = ends.groupby(series).transform("max") - starts.groupby(series).transform("min")
    return (ends - starts).groupby(series).transform("sum") < span


def _left_out(part: Part, has_blanks: "pd.Series[bool]") -> "pd.Series[str]":
    named = pd.Series(", ".join(part.left_out) or None, has_blanks.index, dtype="str")
    return named.mask(has_blanks, BLANKS)
