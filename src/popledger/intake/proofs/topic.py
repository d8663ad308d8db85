"""Whether the words of a sheet say that it holds a table's subject, or another."""

from popledger.intake.candidate import Candidate
from popledger.intake.layout.figures import Axis, Figures
from popledger.intake.proofs.evidence import TableWords
from popledger.intake.proofs.people import IF_PEOPLE
from popledger.intake.refusal import NotThisTableError, OtherSubjectError, Remedy, shown
from popledger.intake.roles.sheets import said_by_labels
from popledger.intake.spec.column_names import column_named, hints_of
from popledger.intake.values.cells import text_of
from popledger.intake.values.labels import facets_of
from popledger.intake.values.words import meanings_of, subjects_of


def refuse_other_topic(figures: Figures, candidate: Candidate) -> None:
    wording = TableWords.of(figures, candidate.file.stem)
    if candidate.is_inferred:
        _refuse_unless_said(wording, str(candidate.table.topic))
        _refuse_if_only_some(figures, wording, candidate)
    elif candidate.table.name == "population" and not candidate.settings.table:
        others = wording.titles_of_other_topics
        has_ages = len(said_by_labels(figures, "age")) > 2
        # A table of deaths or of workers may have the whole population beside them.
        if others and not (has_ages and wording.labels_say("people")):
            cause = f"by its title, {shown(others[:1])}, it is no table of the population"
            raise NotThisTableError(cause, IF_PEOPLE) if has_ages else OtherSubjectError(cause)


def _refuse_unless_said(wording: TableWords, subject: str) -> None:
    """Its labels name the subject; or a title or a heading does, and no title begins with another."""
    if wording.labels_say(f"about_{subject}"):
        return
    if others := [title for title in wording.titles_of_other_topics if subject not in subjects_of(title)]:
        raise OtherSubjectError(f"its title is {shown(others[:1])}")
    if f"about_{subject}" not in wording.meanings:
        raise OtherSubjectError("nothing says so")


def _refuse_if_only_some(figures: Figures, wording: TableWords, candidate: Candidate) -> None:
    """Refuse the deaths of one cause, the births of one order, and counts that are said to be rates."""
    constants = [axis for axis in figures.axes if axis.is_constant]
    of_all = [*wording.titles, *(text_of(axis.labels[0]) for axis in constants)]
    some = [text for text in of_all if "about_some_events" in meanings_of(text)]
    some += [f"{axis.heading}: {axis.labels[0]}" for axis in constants if _may_be_a_filter(axis, candidate)]
    if some:
        if_all = Remedy(f"it holds all {candidate.table.name}", {"table": candidate.table.name})
        raise NotThisTableError(f"by {shown(some[:1])}, it may hold only some of them", if_all)
    rates = [text for text in of_all if "ratio" in meanings_of(text)]
    if candidate.table.holds != "rates" and rates and not wording.labels_say("count"):
        raise OtherSubjectError(f"by {shown(rates[:1])}, its figures may be rates")


def _may_be_a_filter(axis: Axis, candidate: Candidate) -> bool:
    """Whether a column's one label may select some of the events: it is a kind of them, or nothing explains it."""
    label, hints = text_of(axis.labels[0]), hints_of(axis.heading)
    facets = facets_of(label)
    if (
        axis.origin != "stub"
        or facets.is_total
        or not facets.rest
        or f"about_{candidate.table.topic}" in facets.meanings
    ):
        return False
    is_explained = hints or column_named(axis.heading, candidate.table) or "bookkeeping" in meanings_of(axis.heading)
    return "category" in hints or not (is_explained or not axis.heading)
