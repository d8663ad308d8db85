"""The rows of one input table that one file gives."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

import pandas as pd

from popledger.intake.spec.tables import Table

# Until the areas are matched, area_id holds the names of a row's areas, the widest first, joined by this.
PATH_MARK = "\x1f"


class Twin(NamedTuple):
    """An area's name and its code, where a file gives both. One of them ends the area's path."""

    name: str
    code: str


@dataclass
class Part:
    """Rows of one table from one file. Its area_id holds paths of names, until the areas of all files are matched."""

    table: Table
    rows: pd.DataFrame
    levels: list[str] = field(default_factory=list)
    parent: str | None = None
    subtotals: pd.DataFrame | None = None
    set_aside: pd.DataFrame | None = None
    # What its counts are rounded to, and the ages or sexes that the settings leave out of it.
    rounding_unit: int = 1
    left_out: list[str] = field(default_factory=list)
    censuses: pd.DataFrame | None = None
    # Summed from person records, so that none of its areas is the total of others.
    is_tabulated: bool = False
    # Its people may only be the denominators of the file's births or deaths.
    may_be_exposure: bool = False
    twins: dict[str, Twin] = field(default_factory=dict)  # by path
    parents: dict[str, str] = field(default_factory=dict)  # by name and by code, where its format declares them
    draft: dict[str, Any] = field(default_factory=dict)  # how it was read, as the settings of its file
