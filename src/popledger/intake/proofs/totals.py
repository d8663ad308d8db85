"""Whether figures were lost or doubled, as a table's own totals and its repeated labels show."""

import re

import numpy as np
import pandas as pd

from popledger.intake.candidate import Candidate
from popledger.intake.layout.figures import Figures
from popledger.intake.refusal import LayoutError, Remedy, to_keep_one
from popledger.intake.tidy.age_totals import count_columns
from popledger.intake.tidy.groups import group_numbers, has_repeats
from popledger.intake.tidy.part import Part
from popledger.intake.tidy.subtotals import overlapping_ages
from popledger.intake.tidy.suspects import name_suspects
from popledger.intake.values.ages import ALL_AGES, age_group_of
from popledger.intake.values.cells import fold
from popledger.intake.values.words import UNKNOWN

# A total is far off if it misses its parts by this share, and by more units of rounding than its parts can explain.
FAR_OFF, MOST_ROUNDED_UNITS = 0.02, 10
# So many totals far off mean a wrong reading. Fewer are faults of the table, for the checks to report.
MOST_FAR_OFF_SHARE = 0.25
# So many different counts are not all round by chance.
FEWEST_TO_SHOW_ROUNDING = 10
ROUNDING_UNITS = (10_000, 1000, 100, 50, 10, 5, 3)
SAMPLED_COUNTS = 100_000


def without_repeats(rows: pd.DataFrame, figures: Figures, candidate: Candidate) -> pd.DataFrame:
    """Drop figures that are printed twice. Two different figures with the same labels mean that an axis was missed."""
    key = candidate.table.key
    if not has_repeats(rows, key):
        return rows
    is_repeat = rows.duplicated(key)
    value = max(candidate.table.figure_columns, key=lambda name: rows[name].count())
    is_unknown = rows[[name for name in ("sex", "age") if name in key]].eq("unknown").any(axis=1)
    if is_unknown[is_repeat].all() and candidate.table.holds != "rates":
        candidate.notes.append("it has several labels for an unknown sex or age, whose counts are added")
        sums = rows[value].groupby(group_numbers(rows, key)).transform("sum", min_count=1)
        return rows.assign(**{value: sums})[~is_repeat]
    is_harmless = rows.duplicated([*key, value]) | (is_repeat & rows[value].isna())
    if "age" in rows and rows["age"].nunique() > 2:
        # A second total may be that of a wider block, and is never counted.
        is_harmless |= is_repeat & (rows["age"] == ALL_AGES.label)
    if (is_repeat & ~is_harmless).any():
        at, series = int((is_repeat & ~is_harmless).to_numpy().argmax()), group_numbers(rows, key)
        first, second = rows[series == series[at]].iloc[0], rows.iloc[at]
        labels = ", ".join(re.sub(r"[\x00-\x1f]", " / ", str(second[name])) for name in key if pd.notna(second[name]))
        varying = [axis for axis in figures.free_axes if not axis.is_constant]
        raise LayoutError(
            f"it has two figures for {labels}: {first[value]:,.10g} in row {first['source_row']} and "
            f"{second[value]:,.10g} in row {second['source_row']}. Nothing that can be read tells them apart; "
            "keep one part of the sheet with `range`, `where` or `leave_out`",
            *(remedy for axis in varying for remedy in to_keep_one(axis.name, axis.labels.values)),
        )
    candidate.notes.append(f"figures that repeat others, and are not counted: {is_harmless.sum():,}")
    return rows[~is_harmless]


def prove_totals(part: Part, candidate: Candidate) -> None:
    """Record what is needed to judge the totals, and refuse the reading if too many are far from their parts."""
    part.rounding_unit = rounding_unit(part.rows[count_columns(part.table)[0]])
    part.left_out = [label for label in candidate.settings.leave_out if _names_some_people(label)]
    if candidate.is_inferred and (ages := overlapping_ages(part.rows, part.table)):
        raise LayoutError(
            f"its ages {ages[0]} and {ages[1]} overlap", Remedy(f"{ages[0]} is not needed", {"leave_out": [ages[0]]})
        )
    if part.subtotals is not None:
        part.subtotals = name_suspects(part, part.subtotals)
        if candidate.is_trial or not candidate.is_declared:
            _refuse_if_far_off(part.subtotals, part.rounding_unit)


def _names_some_people(label: str) -> bool:
    """Whether it names an age or the unknown, whom a total includes, and not a total or a measure like `Median`."""
    return age_group_of(label) not in (None, ALL_AGES) or fold(label) in UNKNOWN


def _refuse_if_far_off(subtotals: pd.DataFrame, unit: int) -> None:
    printed = subtotals["person_count"]
    is_far = (printed - subtotals["parts"]).abs() > np.maximum(FAR_OFF * printed.abs(), MOST_ROUNDED_UNITS * unit)
    # One mistyped cell can spoil every total of a small table. The checks will name it.
    if subtotals.loc[is_far, "is_clear"].all() and subtotals.loc[is_far, "suspect"].nunique() == 1:
        return
    is_by_age = subtotals["is_sum_of_ages"].eq(True)
    is_of_all_ages = is_by_age & (subtotals["age"] == ALL_AGES.label)
    is_of_everybody = is_of_all_ages & (subtotals["sex"] == "both")
    # The grand totals are judged apart, as the many small ones would outvote them.
    for kind in (is_of_everybody if is_of_everybody.any() else is_of_all_ages, ~is_of_all_ages):
        wrong = subtotals[is_far & kind]
        if len(wrong) > MOST_FAR_OFF_SHARE * (kind & (printed != 0)).sum():
            first = wrong.iloc[0]
            ages = list(subtotals.loc[is_far & kind & is_by_age, "age"].unique())
            is_short = bool(ages) and (wrong["parts"] < wrong["person_count"]).all()
            raise LayoutError(
                f"as it is read, {len(wrong):,} of {kind.sum():,} totals are far from the sum of their parts. The "
                f"first, in row {first['source_row']}, is {first['person_count']:,.0f} against {first['parts']:,.0f}. "
                "Some figures may not have been understood, which `popledger inspect --draft` would show",
                *([Remedy("the table is only an extract", {"leave_out": ages})] if is_short else []),
            )


def rounding_unit(counts: "pd.Series[float]") -> int:
    """Return what the counts are rounded to, which is 1 for whole people."""
    given = np.unique(counts.dropna().to_numpy()[:SAMPLED_COUNTS].round())
    units = (unit for unit in ROUNDING_UNITS if not (given % unit).any())
    return next(units, 1) if len(given) >= FEWEST_TO_SHOW_ROUNDING else 1
