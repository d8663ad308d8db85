"""A table's cells, laid out in rows and columns as they are printed."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import Any, NamedTuple

import pandas as pd

from popledger.language.language import Language
from popledger.report.words import in_words

# So many columns of figures fit across an A4 page: upright beside names, upright beside ages, and on its side.
MOST_COLUMNS_UPRIGHT, MOST_COLUMNS_BESIDE_AGES, MOST_COLUMNS = 6, 9, 12
# What a query need not give.
DEFAULTS: dict[str, Any] = {
    **dict.fromkeys(["block_id", "area_id", "label", "over"], ""),
    **dict.fromkeys(["is_block_rest", "is_rest", "is_total", "optional"], False),
    **dict.fromkeys(["row_order", "decimals"], 0),
}


class Place(NamedTuple):
    """An area or the rest of one. Its short name does where it stands under its parent."""

    name: str
    short_name: str
    depth: int
    position: int


class Column(NamedTuple):
    over: str
    heading: str


class Cell(NamedTuple):
    value: float
    decimals: int


class Row(NamedTuple):
    label: str
    indent: int
    is_total: bool
    cells: list[Cell | None]


class Block(NamedTuple):
    """Rows that are printed together: those of one area, or all."""

    title: str
    rows: list[Row]


@dataclass(frozen=True)
class Part:
    """As many of a table's columns as fit across a page."""

    columns: list[Column]
    blocks: list[Block]
    # It is printed on its side.
    is_wide: bool

    @property
    def spans(self) -> list[tuple[str, int]]:
        """Return each upper heading, with the number of columns under it. There are none if no column has one."""
        spans = [(over, len(list(under))) for over, under in groupby(column.over for column in self.columns)]
        return spans if any(over for over, _ in spans) else []


Places = dict[tuple[str, bool], Place]


def lay_out(cells: pd.DataFrame, places: Places, definition: dict[str, Any], language: Language) -> list[Part]:
    """Return the parts of the table whose cells a query of tables.yml gave. An empty table has none."""
    cells = cells.assign(**{name: value for name, value in DEFAULTS.items() if name not in cells})
    cells = _without_what_is_empty(cells.dropna(subset="value").fillna({"optional": False}).astype({"optional": bool}))
    orders = cells.drop_duplicates("column_order").sort_values("column_order")
    columns = {
        row["column_order"]: Column(row["over"], _worded(row["heading"], language)) for row in orders.to_dict("records")
    }
    has_own_labels = definition.get("has_own_labels", False)
    most = MOST_COLUMNS_BESIDE_AGES if definition["stub"] == "Age" else MOST_COLUMNS
    is_wide = most == MOST_COLUMNS and len(columns) > MOST_COLUMNS_UPRIGHT
    return [
        Part([columns[order] for order in run], list(_blocks(cells, run, places, has_own_labels, language)), is_wide)
        for run in _across_pages(columns, most)
    ]


def _without_what_is_empty(cells: pd.DataFrame) -> pd.DataFrame:
    """Leave out the rests of areas, and the optional rows and columns, that have nobody."""
    for keys, may_go in (
        (["block_id", "is_block_rest"], cells["is_block_rest"]),
        (["block_id", "is_block_rest", "area_id", "is_rest"], cells["is_rest"]),
        (["label"], cells["optional"] & (cells["label"] != "")),
        (["column_order"], cells["optional"]),
    ):
        is_blank = may_go.reindex(cells.index) & (cells["value"] == 0)
        cells = pd.DataFrame(cells[~is_blank.groupby([cells[key] for key in keys]).transform("all")])
    return cells


def _across_pages(columns: dict[Any, Column], most: int) -> list[list[Any]]:
    """Return the columns in runs of about equal length. Those under one upper heading stay together."""
    groups = [list(run) for _, run in groupby(columns, lambda order: columns[order].over or order)]
    if not groups:
        return []
    most_groups = max(most // max(map(len, groups)), 1)
    page_count = -(-len(groups) // most_groups)
    size = -(-len(groups) // page_count)
    return [[order for group in groups[at : at + size] for order in group] for at in range(0, len(groups), size)]


def _blocks(
    cells: pd.DataFrame, orders: list[Any], places: Places, has_own_labels: bool, language: Language
) -> Iterator[Block]:
    rows: dict[Any, dict[Any, Any]] = {}
    for cell in cells[cells["column_order"].isin(orders)].to_dict("records"):
        block, place = (
            places.get((cell[area], cell[rest]))
            for area, rest in (("block_id", "is_block_rest"), ("area_id", "is_rest"))
        )
        row_order = place.position if place else _sortable(cell["row_order"])
        row = rows.setdefault(
            (block.position if block else 0, row_order), cell | {"block": block, "place": place, "cells": {}}
        )
        row["cells"][cell["column_order"]] = Cell(float(cell["value"]), int(cell["decimals"]))
    top = min((row["place"].depth for row in rows.values() if row["place"]), default=0)
    for block, of_block in groupby((rows[key] for key in sorted(rows)), lambda row: row["block"]):
        printed = []
        for row in of_block:
            figures = [row["cells"].get(order) for order in orders]
            if place := row["place"]:
                printed.append(Row(place.short_name, place.depth - top, False, figures))
            else:
                label = row["label"] if has_own_labels else _worded(row["label"], language)
                printed.append(Row(label, 0, row["is_total"], figures))
        # An area is the total of those that are indented under it.
        totals = [row._replace(is_total=True) if below.indent > row.indent else row for row, below in pairwise(printed)]
        yield Block(block.name if block else "", [*totals, printed[-1]])


def _sortable(order: Any) -> Any:
    """A query may order its rows by several values, which come as a mapping."""
    return tuple(order.values()) if isinstance(order, dict) else order


def _worded(text: str, language: Language) -> str:
    """Return a heading or a label in the language. Years and ages stay as they are."""
    return text if text[:1].isdigit() and "%" not in text else in_words(text, language)
