"""One way to read a file: some of its sheets, as one input table."""

from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Any

from popledger.errors import listed
from popledger.intake.formats.sheet import Sheet
from popledger.intake.spec.settings import FileSettings
from popledger.intake.spec.tables import Table


@dataclass(frozen=True)
class TableFile:
    name: str  # its path within the data folder
    stem: str
    sheets: list[Sheet]


class Reason(Enum):
    """Why a file is tried as a table."""

    NAME = auto()  # a setting says so, or the name of the file or the sheet
    HEADINGS = auto()  # it has that table's columns
    DEFAULT = auto()  # any file may be the population
    SUBJECT = auto()  # it only speaks of the table's subject, so the most has to be proved


@dataclass
class Candidate:
    """It keeps what its reading has found so far, for notes, refusals and drafts of settings."""

    file: TableFile
    table: Table
    reason: Reason
    settings: FileSettings
    # In the trial of a remedy, no setting switches a proof of the figures off.
    is_trial: bool = False
    # The file uses our name for its figures, so it is taken at its word and left to the input checks.
    is_declared: bool = False
    sheet_names: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    draft: dict[str, Any] = field(default_factory=dict)

    @property
    def is_named(self) -> bool:
        return self.reason is Reason.NAME

    @property
    def is_inferred(self) -> bool:
        return self.reason is Reason.SUBJECT

    @property
    def value(self) -> str | None:
        """Return the column of the table that the figures go to."""
        return self.settings.value or self.table.value

    @property
    def place(self) -> str:
        """Return the file, and its sheets where it has several, as messages name them."""
        if len(self.file.sheets) < 2 or not self.sheet_names:
            return self.file.name
        return f"{self.file.name}, {'sheets' if self.sheet_names[1:] else 'sheet'} {listed(self.sheet_names, 3)}"
