"""What must hold of deaths, births, moves and flows before their reading is believed."""

import pandas as pd

from popledger.intake.candidate import Candidate
from popledger.intake.proofs import shapes
from popledger.intake.proofs.evidence import Evidence
from popledger.intake.refusal import LayoutError, NotThisTableError, OtherSubjectError
from popledger.intake.roles.ladder import is_from_birth
from popledger.intake.values.ages import OLDEST_AGE
from popledger.intake.values.cells import fold
from popledger.intake.values.labels import is_total_label


def rises_with_age(evidence: Evidence) -> None:
    """Against people, deaths have a peak in infancy, or lie mostly in old age, or both."""
    deaths = evidence.by_age
    if evidence.candidate.is_inferred and not shapes.spans_a_life(list(deaths)):
        raise NotThisTableError("its ages do not run from birth to old age")
    if not shapes.can_be_judged(deaths) or not shapes.parts_children(deaths):
        return
    if not shapes.has_infant_peak(deaths) and shapes.share_aged(deaths, shapes.OLD_AGE) < shapes.OLDEST_NATION:
        raise OtherSubjectError("its figures have no peak in infancy and few lie above age 60, as with the living")
    if evidence.candidate.is_inferred and shapes.lacks_infants(deaths):
        raise OtherSubjectError("too few of them are infants for it to hold the deaths of all causes")


def is_a_hump(evidence: Evidence) -> None:
    births = evidence.by_age
    if evidence.candidate.is_inferred:
        ladder = list(births)
        if (
            not ladder
            or ladder[0].start > shapes.MOTHERS_BEGIN_BY
            or (ladder[-1].end or OLDEST_AGE) <= shapes.MOTHERS_END_AFTER
        ):
            raise NotThisTableError("it does not have all the ages of mothers")
        if "fathers" in evidence.wording.meanings:
            raise OtherSubjectError("it speaks of fathers, whose ages could be mistaken for those of mothers")
    if shapes.can_be_judged(births) and not shapes.has_hump_of_mothers(births):
        raise OtherSubjectError("too many of its figures lie outside ages 15 to 44 for births by mother's age")


def has_mothers_ages(evidence: Evidence) -> None:
    ladder = list(evidence.by_age)
    if ladder and not any(shapes.MOTHERS_BEGIN <= group.start < shapes.MOTHERS_END for group in ladder):
        raise NotThisTableError("none of its ages is that of a mother")


def counts_a_year_of_moves(evidence: Evidence) -> None:
    """`Immigrants` may as well be all who ever came, who are older than those who move in one year."""
    if not evidence.candidate.is_inferred:
        return
    movers = evidence.by_age
    if not is_from_birth(list(movers)) or not shapes.can_be_judged(movers):
        raise NotThisTableError("it has too few ages to show that it counts the moves of a year")
    if shapes.share_aged(movers, 0, 40) < shapes.MOVERS_UNDER_40:
        raise OtherSubjectError("its figures are older than movers are, as those of people who once moved are")


def kinds_do_not_overlap(rows: pd.DataFrame, _: Candidate) -> None:
    kind_counts = rows["kind"].isna().groupby([rows["area_id"], rows["year"]], observed=True).nunique()
    if (kind_counts > 1).any():
        raise LayoutError("it gives moves of both kinds together beside those of one kind, so some would count twice")


def is_a_matrix(rows: pd.DataFrame, candidate: Candidate) -> None:
    """The places of origin are the places of residence. `Abroad` and `Here` only divide the people."""
    origins, residences = (
        {fold(name) for name in rows[column].unique() if not is_total_label(name)}
        for column in candidate.table.area_columns
    )
    if not candidate.is_named and not origins & residences:
        raise OtherSubjectError("its places of origin are not its places of residence")
