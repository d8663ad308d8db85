"""What must hold of a table of people before its reading is believed."""

import re

import numpy as np
import pandas as pd

from popledger.intake.layout.figures import Figures
from popledger.intake.refusal import TO_FILL_IN, LayoutError, NotThisTableError, shown
from popledger.intake.roles.ladder import longest_ladder
from popledger.intake.roles.measures import subject_of
from popledger.intake.roles.places import Level
from popledger.intake.roles.sheets import said_by_labels
from popledger.intake.spec.tables import Table
from popledger.intake.tidy.subtotals import group_numbers
from popledger.intake.values.ages import ALL_AGES, AgeGroup, age_group_of
from popledger.intake.values.cells import text_of
from popledger.intake.values.labels import facets_of
from popledger.intake.values.words import meanings_of

PEOPLE_ON_EARTH = 1.2e10
# A total is far off if it misses its parts by this share, and by more than rounding can explain.
FAR_OFF = 0.02
# So many totals far off mean a wrong reading. Fewer are faults of the table, for the checks to report.
MOST_FAR_OFF_SHARE = 0.25
# So many different counts are not all round by chance.
FEWEST_TO_SHOW_ROUNDING = 10
_IF_PEOPLE = "; if it does count people, say so"


def says_people(figures: Figures, file_title: str) -> bool:
    return _labels_say_people(figures) or subject_of([*figures.titles, file_title])[0] == "people"


def _labels_say_people(figures: Figures) -> bool:
    labels = [label for axis in figures.axes if len(axis.labels.values) < 20 for label in axis.labels.values]
    return any("people" in meanings_of(label) for label in [*figures.columns.values[:1000], *labels])


def refuse_other_subject(figures: Figures, file_title: str) -> None:
    subject, title = subject_of([*figures.titles, *map(text_of, figures.sheets.values), file_title])
    if subject == "event" and not (_labels_say_people(figures) and len(said_by_labels(figures, "age")) > 2):
        raise NotThisTableError(
            f"by its title, {title[:80]!r}, it is no table of the population{_IF_PEOPLE}", table="population"
        )


def prove_people(figures: Figures, is_said: bool) -> None:
    """`is_said` tells whether a name, a title or a heading says that people are counted."""
    ages, sexes = (figures.axis_of(role) for role in ("age", "sex"))
    people = {
        group: count
        for label, count in (figures.sums(ages.labels) if ages else {}).items()
        if (group := age_group_of(label))
    }
    ladder = longest_ladder(people)
    from_birth = bool(ladder) and ladder[0].start == 0
    is_pyramid = from_birth and (len(ladder) > 9 or ladder[-1].end is None or bool(sexes))
    is_by_sex_alone = bool(sexes and not ladder) or set(people) == {ALL_AGES}
    if not (is_said or is_pyramid or (is_by_sex_alone and figures.are_whole(figures.numbers > 0))):
        raise NotThisTableError(f"nothing says that its figures count people{_IF_PEOPLE}", table="population")
    old = sum(people[group] for group in ladder if group.start >= 60)
    if from_birth and len(ladder) > 9 and old > 0.6 * sum(people[group] for group in ladder):
        raise NotThisTableError(f"most of its figures lie above age 60, as deaths do{_IF_PEOPLE}", table="population")


def prove_counts(figures: Figures) -> None:
    """Unless a unit is stated, people are whole, or else estimates with many digits."""
    numbers = figures.numbers[np.nan_to_num(figures.numbers) != 0]
    if (numbers < 0).sum() > len(numbers) / 20:
        raise NotThisTableError("many of its figures are negative, so they are not counts of people")
    if figures.scales is not None or (numbers % 1 != 0).sum() <= len(numbers) / 2:
        return
    if np.median(numbers) < 30:
        raise NotThisTableError(
            f"its figures, such as {numbers[numbers % 1 != 0][0]:g}, look like rates or percentages. If they are, "
            "name their table; "
            "if they are people in thousands or millions, give the unit",
            scale=TO_FILL_IN,
        )
    digits = next(
        (digits for digits in (1, 2, 3) if np.allclose(numbers, numbers.round(digits), rtol=0, atol=1e-7)), None
    )
    if digits in (1, 3) and 1000 * numbers.max() < PEOPLE_ON_EARTH and (numbers % 0.5).any():
        raise LayoutError(
            f"its figures, such as {numbers[numbers % 1 != 0][0]:g}, may be in thousands, but it gives no unit. "
            "Set `scale` to 1000, or to 1 if they are people",
            scale=TO_FILL_IN,
        )


def prove_areas(levels: list[Level]) -> None:
    for level in levels:
        names = [name for name in level.areas.values[:200] if name not in ("", "Total")]
        like_ages = [
            name
            for name in names
            if re.search(r"(?<![\w-])\d\d?\D{1,6}\d\d?(?![\w-])", text_of(name)) and len(text_of(name)) < 25
        ]
        like_others = [
            name
            for name in names
            if facets_of(name).dimensions and not facets_of(name).rest and not text_of(name).isdecimal()
        ]
        odd = max(like_ages, like_others, key=len)
        if level.name == "area" and len(odd) > max(1, len(names) / 2):
            raise LayoutError(
                f"{shown(odd)} would be its areas, but they look like ages, sexes or dates that could not be read",
                codes={"age": dict.fromkeys(map(text_of, odd), TO_FILL_IN)},
            )


def prove_ladder(labels: list[str]) -> None:
    groups = {group for label in labels if (group := age_group_of(label))} - {ALL_AGES}
    ladder = longest_ladder(groups)
    if not ladder:
        return
    end = ladder[-1].end
    # A small population may have nobody of some high ages.
    if end is not None and end < 80 and (beyond := [group for group in groups if group.start >= end]):
        raise LayoutError(
            f"its ages go from {ladder[-1].label} to {min(beyond, key=lambda g: g.start).label}, with nothing between"
        )
    if (
        end is not None
        and 8 < len(ladder) < 25
        and all(group == AgeGroup(group.start, group.start + 1) for group in groups)
    ):
        raise LayoutError(
            f"its ages, {ladder[0].label} to {ladder[-1].label}, may be the codes of age groups. Say what they mean; "
            "or if they are years of age, name the column of counts under `columns` as person_count",
            codes={"age": {group.label: TO_FILL_IN for group in ladder}},
        )


def prove_sexes(rows: pd.DataFrame) -> None:
    """A table that has both sexes has them throughout. One alone means that a column or a block was lost."""
    people = rows.groupby("sex", observed=True)["person_count"].sum()
    if people.get("unknown", 0) > max(100, people.get("male", np.inf)):
        row = rows.loc[rows["sex"] == "unknown", "source_row"].iloc[0]
        raise LayoutError(f"as it is read, more people are of unknown sex than are male, from row {row} on")
    keys = [name for name in ("census_id", "subgroup") if name in rows]
    sexes = pd.crosstab([rows[key] for key in keys], rows["sex"]).reindex(columns=["male", "female", "both"]) > 0
    lacking = sexes[(sexes["male"] != sexes["female"]) & ~sexes["both"]]
    if len(lacking) and (sexes["male"] & sexes["female"]).any():
        sex = "females" if lacking["male"].iloc[0] else "males"
        raise LayoutError(
            f"no {sex} were found for {', '.join(map(str, np.atleast_1d(lacking.index[0])))}, though others have "
            "both sexes"
        )


def without_repeats(rows: pd.DataFrame, table: Table, value: str, notes: list[str]) -> pd.DataFrame:
    """A figure may be printed twice. Two figures with the same labels mean that an axis was missed."""
    is_repeat = rows.duplicated(table.key)
    if not is_repeat.any():
        return rows
    is_idle = rows.duplicated([*table.key, value]) | (is_repeat & rows[value].isna())
    if "age" in rows and rows["age"].nunique() > 2:
        # A second total may be that of a wider block, and is never counted.
        is_idle |= is_repeat & (rows["age"] == ALL_AGES.label)
    if (is_repeat & ~is_idle).any():
        at, keys = int((is_repeat & ~is_idle).to_numpy().argmax()), group_numbers(rows, table.key)
        second, same = rows.iloc[at], rows[keys == keys[at]]
        labels = ", ".join(
            re.sub(r"[\x00-\x1f]", " / ", str(second[name])) for name in table.key if pd.notna(second[name])
        )
        raise LayoutError(
            f"it has two figures for {labels}: {same[value].iloc[0]:,.10g} in row {same['source_row'].iloc[0]} and "
            f"{second[value]:,.10g} in row {second['source_row']}. Nothing that can be read tells them apart; "
            "keep one part of the sheet with `range`, `where` or `leave_out`"
        )
    notes.append(f"figures that repeat others, and are not counted: {is_idle.sum():,}")
    return rows[~is_idle]


def prove_totals(subtotals: pd.DataFrame, unit: int) -> None:
    """Totals of everybody show whether figures were lost or doubled. Where there are none, those of each sex do."""
    printed = subtotals["person_count"]
    is_far = (printed - subtotals["parts"]).abs() > np.maximum(FAR_OFF * printed.abs(), 10 * unit)
    is_telling = printed != 0
    # One mistyped cell can spoil every total of a small table. The checks will name it.
    if subtotals.loc[is_far, "is_clear"].all() and subtotals.loc[is_far, "suspect"].nunique() == 1:
        return
    is_by_age = subtotals["is_sum_of_ages"].eq(True)
    is_of_all_ages = is_by_age & (subtotals["age"] == ALL_AGES.label)
    is_of_everybody = is_of_all_ages & (subtotals["sex"] == "both")
    for kind in (is_of_everybody if is_of_everybody.any() else is_of_all_ages, ~is_of_all_ages):
        wrong = subtotals[is_far & kind]
        if len(wrong) > MOST_FAR_OFF_SHARE * (kind & is_telling).sum():
            first = wrong.iloc[0]
            ages = list(subtotals.loc[is_far & kind & is_by_age, "age"].unique())
            raise LayoutError(
                f"as it is read, {len(wrong):,} of {kind.sum():,} totals are far from the sum of their parts. The "
                "first, "
                f"in row {first['source_row']}, is {first['person_count']:,.0f} against {first['parts']:,.0f}. "
                "Some figures may not have been understood, which `popledger inspect --draft` would show"
                + ". If the table is only an extract, leave its totals out"
                * bool(ages),
                **({"leave_out": ages} if ages else {}),
            )


def rounding_unit(counts: "pd.Series[float]") -> int:
    """Return what the counts are rounded to, which is 1 for whole people."""
    given = np.unique(counts.dropna().to_numpy()[:100_000].round())
    units = (unit for unit in (10_000, 1000, 100, 50, 10, 5, 3) if not (given % unit).any())
    return next(units, 1) if len(given) >= FEWEST_TO_SHOW_ROUNDING else 1
