"""Rates that a file gives per 100, per 1,000 or per 100,000, as rates per person."""

import pandas as pd

from popledger.intake.candidate import Candidate
from popledger.intake.refusal import OtherSubjectError
from popledger.intake.values.words import RATE_UNITS

# If more than this share of the rates is beyond the column's limit, the unit is at fault and not a few cells.
MOST_BEYOND_LIMIT = 0.1
# Percentages of a whole add to 100 within this, for all their rounding.
ROUNDING_OF_PERCENTAGES = 0.6


def per_person(rows: pd.DataFrame, meanings: frozenset[str], candidate: Candidate) -> pd.DataFrame:
    """`meanings` are those of the table's titles and labels."""
    table = candidate.table
    stated = [unit for meaning, unit in RATE_UNITS.items() if meaning in meanings]
    per = table.usual_per if table.usual_per in stated or not stated else stated[0] if len(stated) == 1 else None
    if per is None or candidate.settings.scale:
        return rows
    for name in table.figure_columns:
        limit = table.columns[name].max
        if limit is not None and (rows[name].dropna() > limit).mean() > MOST_BEYOND_LIMIT:
            _refuse_distribution(rows, name, candidate)
            rows = rows.assign(**{name: (rows[name] / per).round(12)})
            reason = "as it says" if stated else "since they are too high to be per person"
            candidate.notes.append(f"its figures for {name} are taken as per {per:,}, {reason}")
    return rows


def _refuse_distribution(rows: pd.DataFrame, name: str, candidate: Candidate) -> None:
    sums = rows.groupby(candidate.table.series_columns, observed=True, dropna=False)[name].sum()
    if ((sums - 100).abs() < ROUNDING_OF_PERCENTAGES).mean() > 1 / 2:
        raise OtherSubjectError("its figures add to 100 over the ages, so they are percentages of a whole")
