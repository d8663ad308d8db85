"""What a proof is given."""

from dataclasses import dataclass
from functools import cached_property

from popledger.intake.candidate import Candidate
from popledger.intake.layout.figures import Figures
from popledger.intake.roles.ladder import longest_ladder
from popledger.intake.roles.places import Level
from popledger.intake.values.ages import AgeGroup, age_group_of
from popledger.intake.values.cells import text_of
from popledger.intake.values.words import meanings_of, meanings_of_all, subjects_of

# An axis with more labels lists areas or ages, whose words say nothing of what is counted.
MOST_LABELS_OF_A_MEASURE = 20
MOST_READ_COLUMNS = 1000


@dataclass(frozen=True)
class TableWords:
    """The words in which a table may say what it counts."""

    titles: list[str]  # with the names of its sheets and of its file
    labels: list[str]
    headings: list[str]

    @classmethod
    def of(cls, figures: Figures, file_title: str) -> "TableWords":
        short = [axis for axis in figures.axes if len(axis.labels.values) < MOST_LABELS_OF_A_MEASURE]
        labels = [*figures.columns.values[:MOST_READ_COLUMNS], *(each for axis in short for each in axis.labels.values)]
        return cls(
            [*figures.main_titles, file_title],
            list(map(text_of, labels)),
            [axis.heading for axis in figures.axes],
        )

    @property
    def meanings(self) -> frozenset[str]:
        return meanings_of_all([*self.titles, *self.labels, *self.headings])

    @property
    def titles_of_other_topics(self) -> list[str]:
        """Return those that are about anything but people."""
        return [title for title in self.titles if subjects_of(title) - {"people"}]

    def labels_say(self, meaning: str) -> bool:
        return any(meaning in meanings_of(label) for label in self.labels)


@dataclass(frozen=True)
class Evidence:
    candidate: Candidate
    figures: Figures  # with their roles
    levels: list[Level]
    wording: TableWords

    @cached_property
    def by_age(self) -> dict[AgeGroup, float]:
        """Return the sum of the figures on each rung of the ladder of ages, from the youngest."""
        ages = self.figures.axis_of("age")
        sums: dict[AgeGroup, float] = {}
        for label, count in (self.figures.sums(ages.labels) if ages else {}).items():
            if group := age_group_of(label):
                sums[group] = sums.get(group, 0) + count
        return {group: sums[group] for group in longest_ladder(sums)}
