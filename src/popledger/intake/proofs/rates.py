"""What must hold of life tables and other rates by age before their reading is believed."""

import pandas as pd

from popledger.intake.candidate import Candidate
from popledger.intake.proofs.shapes import MOTHERS_BEGIN_BY, OLD_AGE
from popledger.intake.refusal import NotThisTableError
from popledger.intake.roles.ladder import is_from_birth, longest_ladder
from popledger.intake.values.ages import OLDEST_AGE, age_group_of

# A few bad rows are slips, which the input checks name. More show that the column is something else.
MOST_ODD_SHARE = 0.1
# No population has had a total fertility outside these.
LOWEST_TFR, HIGHEST_TFR = 0.4, 11
# With fewer groups no curve can be seen.
FEWEST_AGES = 5
# A group such as `under 20` or `45 and over` has its births within this many years.
WIDEST_GROUP = 5


def survivors_fall(rows: pd.DataFrame, candidate: Candidate) -> None:
    rows = _in_order_of_age(rows)
    steps = rows.groupby(candidate.table.series_columns, observed=True, dropna=False)["lx"].diff().dropna()
    if (steps > 0).mean() > MOST_ODD_SHARE:
        raise NotThisTableError("its survivors rise with age")


def mortality_rises(rows: pd.DataFrame, candidate: Candidate) -> None:
    rows = _in_order_of_age(rows)
    if candidate.is_inferred and not (rows["start"].min() == 0 and rows["start"].max() >= OLD_AGE):
        raise NotThisTableError("its ages do not run from birth to old age")
    young, old = rows[rows["start"].between(5, 29)], rows[rows["start"] >= OLD_AGE]
    for name in (name for name in ("mx", "qx") if name in rows):
        if old[name].median() <= young[name].median():
            raise NotThisTableError(f"its {name} is no higher in old age than in youth")


def are_within_limits(rows: pd.DataFrame, candidate: Candidate) -> None:
    """Rates beyond their limit are per some number that the file does not give, or are no rates."""
    for name in candidate.table.figure_columns if candidate.is_inferred else []:
        if (limit := candidate.table.columns[name].max) is not None and (rows[name] > limit).any():
            raise NotThisTableError(f"its {name} would be as high as {rows[name].max():,.10g}, and it gives no unit")


def is_a_fertility_curve(rows: pd.DataFrame, candidate: Candidate) -> None:
    rows = _in_order_of_age(rows)
    ladder = longest_ladder(filter(None, map(age_group_of, rows["age"].unique())))
    if not candidate.is_inferred and len(ladder) < FEWEST_AGES:
        return
    if (
        len(ladder) < FEWEST_AGES
        or ladder[0].start > MOTHERS_BEGIN_BY
        or (is_from_birth(ladder) and ladder[-1].start > OLD_AGE)
    ):
        raise NotThisTableError("its ages are not those of mothers")
    if candidate.is_inferred and len(ladder) < rows["age"].nunique():
        raise NotThisTableError("some of its age groups overlap others")
    widths = rows["age"].map(
        {group.label: min((group.end or OLDEST_AGE) - group.start, WIDEST_GROUP) for group in ladder}
    )
    series = [rows[name] for name in candidate.table.series_columns]
    tfr = (rows["asfr"] * widths.astype(float)).groupby(series, observed=True, dropna=False).sum().median()
    # A table that is named so may be only a pattern, at any lower level.
    if not LOWEST_TFR <= tfr <= HIGHEST_TFR and (candidate.is_inferred or tfr > HIGHEST_TFR):
        raise NotThisTableError(f"its rates would give a woman {tfr:,.2f} children")


def _in_order_of_age(rows: pd.DataFrame) -> pd.DataFrame:
    starts = {label: group.start for label in rows["age"].unique() if (group := age_group_of(label))}
    return rows.assign(start=rows["age"].map(starts).astype(float)).sort_values("start", kind="stable")
