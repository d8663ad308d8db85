"""Why a file cannot be read, and the settings that might settle it."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import islice
from typing import Any

from popledger.errors import InputError, listed
from popledger.intake.values.cells import Cell, text_of
from popledger.intake.values.labels import facets_of

# In a remedy, what only the user can know.
TO_FILL_IN = "?"
OF_SHEETS = "the table is that of"
MOST_SHOWN_LETTERS, MOST_ASKED_AGES, MOST_OFFERED_LABELS = 50, 150, 3


@dataclass(frozen=True)
class Remedy:
    """Settings for a file's entry in popledger.yml, and what must be true for them to be right."""

    condition: str  # it follows `If`, as in `they are in thousands`
    settings: dict[str, Any]
    table: str | None = None  # what it is meant to have the file read as, where it does not set `table`


class LayoutError(ValueError):
    """A reading cannot be proved. Its remedies have not been tried yet."""

    def __init__(self, cause: str, *remedies: Remedy) -> None:
        super().__init__(cause)
        self.remedies = list(remedies)


class BadCellError(LayoutError):
    """One cell cannot be parsed."""

    def __init__(self, cause: str, source: str, *remedies: Remedy) -> None:
        super().__init__(cause, *remedies)
        self.source = source  # its file, and its sheet where there are several


class NotThisTableError(LayoutError):
    """Nothing shows that the sheet holds the table at all, so it may hold another."""


class OtherSubjectError(NotThisTableError):
    """The sheet says that it holds something else, so no setting should be offered that overrules it."""


class RefusedError(InputError):
    """A file's table cannot be read. `draft` is the best attempt, as its settings. The remedies have been tried."""

    def __init__(self, message: str, file_name: str, draft: dict[str, Any], remedies: list[Remedy]) -> None:
        super().__init__(message)
        self.file_name, self.draft, self.remedies = file_name, draft, remedies


class UnrecognisedError(RefusedError):
    """Neither a file's name nor its columns are those of an input table."""


def shown(labels: Iterable[Cell]) -> str:
    return listed([repr(text_of(label)[:MOST_SHOWN_LETTERS]) for label in labels])


def to_give_ages(labels: Iterable[Cell]) -> Remedy:
    """Return the remedy in which the user says what age each label means."""
    codes = dict.fromkeys(map(text_of, islice(labels, MOST_ASKED_AGES)), TO_FILL_IN)
    return Remedy("they are ages, such as 7, 5-9, 80+, unknown or total", {"codes": {"age": codes}})


def to_keep_one(axis_name: str, labels: list[Cell]) -> list[Remedy]:
    """Return a remedy for each of an axis's first few labels, a total before the others, that keeps it alone."""
    offered = sorted((label for label in labels if label != ""), key=lambda label: not facets_of(label).is_total)
    return [
        Remedy(f"only {shown([label])} is wanted", {"where": {axis_name: text_of(label)}})
        for label in offered[:MOST_OFFERED_LABELS]
    ]


def to_give_decimal_mark(example: str) -> list[Remedy]:
    """Return the two ways to read a number such as 46.595."""
    mark, other = (".", ",") if "." in example else (",", ".")
    return [
        Remedy(f"{example} has three decimals", {"decimal_mark": mark}),
        Remedy(f"{example} is {example.replace(mark, '')}", {"decimal_mark": other}),
    ]


def to_choose_sheets(names: list[str]) -> Remedy:
    return Remedy(f"{OF_SHEETS} {listed(names, 3)}", {"sheet": names})
