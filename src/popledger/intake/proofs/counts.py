"""What must hold of any table of counts by age and area, whether of people or of events."""

import re

import numpy as np
import pandas as pd

from popledger.intake.candidate import Candidate
from popledger.intake.proofs.evidence import Evidence
from popledger.intake.refusal import LayoutError, NotThisTableError, OtherSubjectError, Remedy, shown, to_give_ages
from popledger.intake.roles.ladder import longest_ladder
from popledger.intake.roles.measures import HIGHEST_RATIO
from popledger.intake.spec.column_names import column_named
from popledger.intake.spec.tables import TABLES
from popledger.intake.values.ages import SPARSE_FROM_AGE, age_group_of
from popledger.intake.values.cells import Cell, text_of
from popledger.intake.values.labels import facets_of

PEOPLE_ON_EARTH = 1.2e10
# A few negative counts are slips, for the input checks to name.
MOST_NEGATIVE_SHARE = 0.05
# Fractions whose median is below this are rates or percentages, or counts in a unit that is not given.
SMALLEST_ESTIMATE = 30
# As many single ages as this, and no more, are likelier the codes of age groups.
NUMBERS_OF_AGE_GROUPS = range(9, 25)
# An area of a table with whole totals above this does not have a fraction of a few people.
LEAST_TOTAL_BESIDE_RATES = 10_000
MOST_READ_AREAS = 200
LIFE_COLUMNS = TABLES["life_tables"].one_of
_TWO_SMALL_NUMBERS = re.compile(r"(?=.{,24}$).*(?<![\w-])\d\d?\D{1,6}\d\d?(?![\w-])")


def are_counts(evidence: Evidence) -> None:
    """Unless a unit is stated, counts are whole, or else estimates with many digits."""
    figures = evidence.figures
    numbers = figures.numbers[figures.numbers_or_zero != 0]
    fractions = figures.numbers[figures.is_fraction]
    if (numbers < 0).sum() > MOST_NEGATIVE_SHARE * len(numbers):
        raise NotThisTableError("many of its figures are negative, so they are not counts")
    if evidence.candidate.settings.scale or figures.scales is not None or len(fractions) <= len(numbers) / 2:
        return
    in_thousands = Remedy("they are counts in thousands", {"scale": 1000})
    if np.median(numbers) < SMALLEST_ESTIMATE:
        raise NotThisTableError(
            f"its figures, such as {fractions[0]:g}, look like rates or percentages",
            in_thousands,
            Remedy("they are counts in millions", {"scale": 1_000_000}),
        )
    if evidence.candidate.is_inferred:
        raise NotThisTableError(f"its figures, such as {fractions[0]:g}, are not whole", in_thousands)
    # Thousands are printed with one decimal or three. Halves are the means of two counts.
    digits = next((n for n in (1, 2, 3) if np.allclose(numbers, numbers.round(n), rtol=0, atol=1e-7)), None)
    if digits in (1, 3) and 1000 * numbers.max() < PEOPLE_ON_EARTH and (numbers % 0.5).any():
        raise LayoutError(
            f"its figures, such as {fractions[0]:g}, may be in thousands, but it gives no unit",
            in_thousands,
            Remedy("they are estimates to a fraction of a person", {"scale": 1}),
        )


def has_no_rates_among_its_areas(evidence: Evidence) -> None:
    """A list of indicators has a total of people beside rates, whose unknown names would pass for areas."""
    numbers = evidence.figures.numbers_or_zero
    is_fraction, is_large = evidence.figures.is_fraction, numbers > LEAST_TOTAL_BESIDE_RATES
    if evidence.by_age or not is_large.any() or is_fraction[is_large].mean() > 0.5:
        return
    for level in evidence.levels:
        is_like_a_count = (numbers >= HIGHEST_RATIO) | ~is_fraction
        counts_by_area = np.bincount(level.areas.codes, is_like_a_count, len(level.areas.values))
        if rates := [level.areas.values[at] for at in np.unique(level.areas.codes) if not counts_by_area[at]]:
            raise OtherSubjectError(f"{shown(rates)} would be among its areas, but have only small fractions")


def areas_are_names(evidence: Evidence) -> None:
    for level in evidence.levels:
        names = [name for name in level.areas.values[:MOST_READ_AREAS] if name not in ("", "Total")]
        if len(measures := [name for name in names if column_named(name, TABLES["life_tables"]) in LIFE_COLUMNS]) > 1:
            raise OtherSubjectError(f"{shown(measures)} would be its areas, but they are columns of a life table")
        like_ages = [name for name in names if _TWO_SMALL_NUMBERS.match(text_of(name))]
        odd = max(like_ages, list(filter(_is_only_a_dimension, names)), key=len)
        if level.name == "area" and len(odd) > max(1, len(names) / 2):
            raise LayoutError(
                f"{shown(odd)} would be its areas, but they look like ages, sexes or dates that could not be read",
                to_give_ages(odd),
            )


def _is_only_a_dimension(name: Cell) -> bool:
    return bool(facets_of(name).dimensions) and not facets_of(name).rest and not text_of(name).isdecimal()


def has_every_age(rows: pd.DataFrame, candidate: Candidate) -> None:
    groups = {group for label in rows["age"].unique() if (group := age_group_of(label))}
    ladder = longest_ladder(groups)
    if not ladder or (end := ladder[-1].end) is None:
        return
    if end < SPARSE_FROM_AGE and (beyond := [group for group in groups if group.start >= end]):
        after = min(beyond, key=lambda group: group.start)
        raise LayoutError(f"its ages go from {ladder[-1].label} to {after.label}, with nothing between")
    are_single = all(group.end == group.start + 1 for group in groups if group.start or group.end)
    if len(ladder) in NUMBERS_OF_AGE_GROUPS and are_single and not candidate.is_declared:
        raise LayoutError(
            f"its ages, {ladder[0].label} to {ladder[-1].label}, may be the codes of age groups. If they are years of "
            f"age, name the column of counts under `columns` as {candidate.value}",
            to_give_ages(group.label for group in ladder),
        )
