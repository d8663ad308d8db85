"""Why a sheet cannot be read, and the settings that would settle it."""

from collections.abc import Iterable
from typing import Any

from popledger.errors import listed
from popledger.intake.values.cells import Cell, text_of

# In a remedy, what only the user can know.
TO_FILL_IN = "?"


class LayoutError(ValueError):
    """No reading of a sheet can be proved. `remedy` holds settings for its entry in popledger.yml."""

    def __init__(self, cause: str, **remedy: Any) -> None:
        super().__init__(cause)
        self.remedy = remedy


class NotThisTableError(LayoutError):
    """Nothing shows that the sheet holds the table at all."""


def shown(labels: Iterable[Cell]) -> str:
    return listed([repr(text_of(label)[:50]) for label in labels])
