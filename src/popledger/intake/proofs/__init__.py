"""The proofs that inputs.yml names. Each raises LayoutError if a reading cannot be the table that it claims to be.

A file that uses our own name for its figures is not proved here, but by the input checks.
"""

import pandas as pd

from popledger.intake.candidate import Candidate
from popledger.intake.proofs import counts, events, lists, people, rates
from popledger.intake.proofs.evidence import Evidence, TableWords

__all__ = ["Evidence", "TableWords", "prove_figures", "prove_rows"]

# The setting `table` answers these.
OF_WORDS = [people.says_people, people.classifies_people, people.is_not_of_migrants]
# It overrules these too, for the rare place that has another shape. No remedy relies on that.
OF_SHAPES = [
    *(people.is_a_pyramid, people.ages_are_not_sizes),
    *(events.rises_with_age, events.is_a_hump, events.has_mothers_ages, events.counts_a_year_of_moves),
]
OF_FIGURES = [
    people.heading_is_of_people,
    counts.are_counts,
    counts.areas_are_names,
    counts.has_no_rates_among_its_areas,
]
OF_ROWS = [
    *(counts.has_every_age, people.has_both_sexes, events.kinds_do_not_overlap, events.is_a_matrix),
    *(rates.are_within_limits, rates.survivors_fall, rates.mortality_rises, rates.is_a_fertility_curve),
    lists.lists_each_once,
]
# Without these a file could be taken for the wrong table, however it names its figures.
ALWAYS = [events.is_a_matrix, events.kinds_do_not_overlap, lists.lists_each_once]


def prove_figures(evidence: Evidence) -> None:
    candidate = evidence.candidate
    is_at_its_word = candidate.is_declared or bool(candidate.settings.table)
    due = [] if is_at_its_word else list(OF_WORDS)
    due += OF_SHAPES if candidate.is_trial or not is_at_its_word else []
    due += OF_FIGURES if candidate.is_trial or not candidate.is_declared else []
    for name in candidate.table.proofs:
        for proof in (proof for proof in due if proof.__name__ == name):
            proof(evidence)


def prove_rows(rows: pd.DataFrame, candidate: Candidate) -> None:
    for proof in OF_ROWS if candidate.is_trial or not candidate.is_declared else ALWAYS:
        if proof.__name__ in candidate.table.proofs:
            proof(rows, candidate)
