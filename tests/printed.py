"""Reads tables.xlsx as its reader would, and adds it up."""

import re
from collections import defaultdict
from typing import NamedTuple

import openpyxl
from support import popledger

NOT_SUMS = ("Males per 100 females", "Urban, %", "80% from", "80% to")
# A heading, and those beside it that add to it, each with its sign.
EQUATIONS = {
    "Both sexes": {"Male": 1, "Female": 1, "Not stated": 1},
    "Total": {"Urban": 1, "Rural": 1, "Not stated": 1},
    "Adjusted base": dict.fromkeys(["Counted", "Undercount", "Children rebuilt", "To the reference day"], 1)
    | {"Fitted to the parent": 1},
    "At the end": dict.fromkeys(["At the start", "Births", "Net internal migrants", "Net international migrants"], 1)
    | {"Deaths": -1, "Net moves": 1, "Difference": 1},
}


class Line(NamedTuple):
    block: str
    label: str
    indent: int
    figures: dict  # by upper heading and heading


class Sheet(NamedTuple):
    title: str
    stub: str
    is_of_counts: bool
    lines: list


def print_tables(built, folder, *flags):
    done = popledger("tables", folder, "--warehouse", built.folder, *flags)
    assert done.returncode == 0, done.stderr
    return [_read(sheet) for sheet in openpyxl.load_workbook(folder / "tables.xlsx").worksheets[1:]]


def _read(sheet):
    rows, first = list(sheet.iter_rows()), int(re.sub(r"\D", "", sheet.freeze_panes)) - 1
    overs = [cell.value for cell in rows[2][1:]] if first == 4 else [""] * (sheet.max_column - 1)
    overs = [next(each for each in reversed(overs[: at + 1]) if each is not None) for at in range(len(overs))]
    keys, lines, block = list(zip(overs, (cell.value for cell in rows[first - 1][1:]), strict=True)), [], ""
    for label, *cells in rows[first:]:
        if cells[0].value is None:
            block = label.value
        else:
            figures = {key: cell.value for key, cell in zip(keys, cells, strict=True) if cell.value != ".."}
            lines.append(Line(block, label.value, int(label.alignment.indent), figures))
    return Sheet(rows[0][0].value, rows[first - 1][0].value, rows[1][0].value.startswith(("People", "Number")), lines)


def count_sums(sheets, built):
    """Assert that every printed total is the sum of its printed parts. Return how many were added, by kind."""
    parents = dict(
        built.rows(
            """select own.area_name, above.area_name from dim_area as own
               inner join dim_area as above on own.parent_id = above.area_id where own.depth = 1"""
        )
    )
    counts = defaultdict(int)
    for sheet in (each for each in sheets if each.is_of_counts):
        for kind, sums in (
            ("across", _across(sheet)),
            ("ages", _down_ages(sheet)),
            ("areas", _down_areas(sheet)),
            ("blocks", _over_blocks(sheet, parents)),
        ):
            for total, parts, where in sums:
                assert isinstance(total, int), (sheet.title, where)
                assert total == sum(parts), (sheet.title, where)
                counts[kind] += 1
    return counts


def _across(sheet):
    for line in sheet.lines:
        for (over, heading), total in line.figures.items():
            terms = EQUATIONS.get(heading, {})
            parts = [sign * line.figures[over, name] for name, sign in terms.items() if (over, name) in line.figures]
            if parts:
                yield total, parts, line


def _down_ages(sheet):
    for total in (line for line in sheet.lines if line.label == "All ages"):
        ages = [line for line in sheet.lines if line.block == total.block and line is not total]
        for key, count in total.figures.items():
            yield count, [line.figures.get(key, 0) for line in ages], (total, key)


def _down_areas(sheet):
    for at, parent in enumerate(sheet.lines):
        inside = sheet.lines[at + 1 :]
        inside = inside[: next((n for n, line in enumerate(inside) if line.indent <= parent.indent), None)]
        parts = [line for line in inside if line.indent == parent.indent + 1]
        yield from _of_parts(parent, parts)


def _over_blocks(sheet, parents):
    lines = defaultdict(list)
    for line in sheet.lines:
        lines[
            parents.get(line.block, line.block.removeprefix("Rest of ") + " " * (line.block[:8] != "Rest of ")),
            line.label,
        ].append(line)
    for parent in sheet.lines:
        yield from _of_parts(parent, lines[parent.block, parent.label])


def _of_parts(parent, parts):
    for key, total in parent.figures.items():
        if parts and key[1] not in NOT_SUMS and all(key in part.figures for part in parts):
            yield total, [part.figures[key] for part in parts], (parent, key)
