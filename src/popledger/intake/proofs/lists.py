"""What must hold of a plain list before a file that has only its headings is taken for it."""

import pandas as pd

from popledger.intake.candidate import Candidate
from popledger.intake.refusal import OtherSubjectError


def lists_each_once(rows: pd.DataFrame, candidate: Candidate) -> None:
    """A table of figures repeats its areas in most rows. A list repeats a few at most, which the checks name."""
    if not candidate.is_named and rows.duplicated(candidate.table.key).mean() > 1 / 2:
        raise OtherSubjectError(f"most of its rows repeat the {candidate.table.key[0]} of another")
