"""What must hold of a table of people before its reading is believed."""

import numpy as np
import pandas as pd

from popledger.errors import did_you_mean
from popledger.intake.candidate import Candidate
from popledger.intake.proofs import shapes
from popledger.intake.proofs.evidence import Evidence
from popledger.intake.refusal import LayoutError, NotThisTableError, OtherSubjectError, Remedy, shown
from popledger.intake.roles.ladder import FULL_LADDER, is_from_birth
from popledger.intake.tidy.groups import summed
from popledger.intake.values.cells import text_of
from popledger.intake.values.labels import facets_of
from popledger.intake.values.words import meanings_of, subjects_of

IF_PEOPLE = Remedy("it does count people", {"table": "population"})
# A few people of unknown sex may outnumber the males of a tiny table.
FEW_OF_UNKNOWN_SEX = 100
# Codes such as `PS` and `PERS` cannot be judged.
LONGEST_CODE = 4
# Tables of households end in an open size by this one.
LARGEST_HOUSEHOLD = 20
KNOWN_SUBGROUPS = {"all", "urban", "rural"}


def heading_is_of_people(evidence: Evidence) -> None:
    """One column of figures under an unknown heading is people only if it has a full ladder of ages."""
    headings, candidate = evidence.figures.columns.values, evidence.candidate
    if candidate.is_inferred or candidate.is_declared or (candidate.is_named and candidate.table.name != "population"):
        return
    facets = facets_of(headings[0])
    if len(headings) == 1 and facets.rest and "people" not in facets.meanings and len(evidence.by_age) < FULL_LADDER:
        heading = text_of(headings[0])
        raise NotThisTableError(
            f"there is no column person_count.{did_you_mean('person_count', [heading])}",
            Remedy(f"{heading!r} counts people", {"columns": {"person_count": heading}}),
        )


def says_people(evidence: Evidence) -> None:
    """A name, a title or a heading says that people are counted, or the table has all the axes of a census."""
    figures, ladder, wording = evidence.figures, list(evidence.by_age), evidence.wording
    is_said = wording.labels_say("people") or any(subjects_of(title) == {"people"} for title in wording.titles)
    has_sexes = figures.axis_of("sex") is not None
    is_pyramid = is_from_birth(ladder) and (len(ladder) >= FULL_LADDER or ladder[-1].end is None or has_sexes)
    is_by_sex_alone = (has_sexes or figures.axis_of("age")) and not ladder and figures.are_whole(figures.numbers > 0)
    if evidence.candidate.is_named or is_said:
        return
    if not (is_pyramid or is_by_sex_alone):
        raise NotThisTableError("nothing says that its figures count people", IF_PEOPLE)
    for axis in (axis for axis in figures.free_axes if axis.is_constant):
        facets = facets_of(axis.labels[0])
        is_unknown_unit = "unit" in meanings_of(axis.heading) and len(facets.rest) > LONGEST_CODE
        if is_unknown_unit or ("event" in facets.meanings and len(text_of(axis.labels[0])) > LONGEST_CODE):
            cause = (
                f"nothing says that its figures count people, and its {axis.described} has {shown(axis.labels.values)}"
            )
            raise NotThisTableError(cause, IF_PEOPLE)


def classifies_people(evidence: Evidence) -> None:
    """With no ages, and only the file's name to say people, unknown classes may be causes of death."""
    figures, subgroups = evidence.figures, evidence.figures.axis_of("subgroup")
    is_said = evidence.wording.labels_say("people") or any(
        subjects_of(each) == {"people"} for each in figures.main_titles
    )
    if evidence.candidate.is_named or is_said or evidence.by_age or subgroups is None:
        return
    if unknown := [label for label in subgroups.labels.values if label not in KNOWN_SUBGROUPS]:
        raise NotThisTableError(f"nothing in it says that {shown(unknown)} are classes of people", IF_PEOPLE)


def is_not_of_migrants(evidence: Evidence) -> None:
    """Their shape needs a label that is just the word for people: beside that word, any other may mean `moved`."""
    labels, people = map(facets_of, evidence.wording.labels), evidence.by_age
    is_plainly_said = any("people" in facets.meanings and not facets.rest for facets in labels)
    if evidence.candidate.is_named or is_plainly_said or not shapes.can_be_judged(people):
        return
    if shapes.lacks_children(people, shapes.USUAL_CHILDREN_TO_PEAK) or shapes.has_hump_of_young_adults(people):
        raise NotThisTableError("it has few children beside its young adults, as a table of migrants has", IF_PEOPLE)


def is_a_pyramid(evidence: Evidence) -> None:
    people = evidence.by_age
    if not shapes.can_be_judged(people):
        return
    is_full = is_from_birth(list(people)) and len(people) >= FULL_LADDER
    if is_full and shapes.share_aged(people, shapes.OLD_AGE) > shapes.OLDEST_TOWN:
        raise OtherSubjectError("most of its figures lie above age 60, as deaths do")
    if is_full and shapes.has_infant_peak(people):
        raise OtherSubjectError("its figures for ages 0-4 are several times those for 5-9, as deaths are")
    if shapes.lacks_children(people, shapes.FEWEST_CHILDREN_TO_PEAK):
        raise OtherSubjectError("it has hardly any children, as tables of mothers, brides and workers have")
    if list(people)[-1].start >= shapes.MOST_MOTHERS_END and shapes.has_hump_of_mothers(people):
        raise OtherSubjectError("nearly all of its figures lie at ages 15 to 44, as births by mother's age do")


def ages_are_not_sizes(evidence: Evidence) -> None:
    """A short ladder of single numbers from 1, as 1, 2 ... 6+, is that of sizes of households or numbers of rooms."""
    ladder = list(evidence.by_age)
    are_single = all(group.end in (None, group.start + 1) for group in ladder)
    if (
        len(ladder) > 2
        and ladder[0].start == 1
        and are_single
        and ladder[-1].end is None
        and len(ladder) <= LARGEST_HOUSEHOLD
    ):
        raise OtherSubjectError(f"{ladder[0].label} to {ladder[-1].label} are more like sizes of households than ages")


def has_both_sexes(rows: pd.DataFrame, _: Candidate) -> None:
    """A table that has both sexes has them throughout. One alone means that a column or a block was lost."""
    keys = [name for name in ("census_id", "subgroup", "scenario_id") if name in rows]
    sums = summed(rows, [*keys, "sex"], "person_count")
    people = sums.groupby("sex", observed=True)["person_count"].sum()
    if people.get("unknown", 0) > max(FEW_OF_UNKNOWN_SEX, people.get("male", np.inf)):
        row = rows.loc[rows["sex"] == "unknown", "source_row"].iloc[0]
        raise LayoutError(f"as it is read, more people are of unknown sex than are male, from row {row} on")
    sexes = sums.groupby([*keys, "sex"]).size().unstack().reindex(columns=["male", "female", "both"]) > 0
    lacking = sexes[(sexes["male"] != sexes["female"]) & ~sexes["both"]]
    if len(lacking) and (sexes["male"] & sexes["female"]).any():
        sex = "females" if lacking["male"].iloc[0] else "males"
        series = ", ".join(map(str, np.atleast_1d(lacking.index[0])))
        raise LayoutError(f"no {sex} were found for {series}, though others have both sexes")
