"""tables.xlsx: a sheet of contents, and a sheet for each table, set up to print on A4."""

import textwrap
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

import xlsxwriter

from popledger.export.workbook import save, write_text
from popledger.publication.layout import Block, Part
from popledger.publication.volume import Table, Volume

A4, FONT, FONT_SIZE = 9, "Arial", 9
# Widths are stored in the digits of this font. They are 7 pixels wide, as XlsxWriter takes them to be, on any system.
UNIT_FONT = {"font_name": FONT, "font_size": 10}
# In pixels: the page's width within its margins, upright and on its side; a column of figures; and a usual letter.
PAGE_WIDTHS, FIGURE_WIDTH, LETTER_WIDTH = {False: 675, True: 1005}, 68, 6.3
NARROWEST_STUB, WIDEST_STUB, INDENT_WIDTH = 60, 320, 10
# In points: the height of a line, and what a page holds of them under its repeated headings, with some to spare.
LINE_HEIGHT, PAGE_LINES = 12.5, {False: 52, True: 33}
# Excel takes no more page breaks than these on a sheet.
MOST_BREAKS = 1023


def write_workbook(volume: Volume, path: Path) -> None:
    draft = path.with_name(f".{path.name}.draft")
    book = _Book(xlsxwriter.Workbook(draft, {"default_format_properties": UNIT_FONT}), volume)
    book.workbook.set_properties({"title": volume.title})
    contents = book.add_sheet(volume.language.say("Contents"), is_wide=False)
    names = [[book.add_part(table, at) for at in range(len(table.parts))] for table in volume.tables]
    book.write_contents(contents, [each[0] for each in names])
    save(book.workbook, draft, path)


@dataclass
class _Book:
    workbook: Any
    volume: Volume
    styles: dict[str, Any] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.number_format = cache(self.volume.language.forms.spreadsheet_format)

    def style(self, **properties: Any) -> Any:
        key = str(sorted(properties.items()))
        if key not in self.styles:
            self.styles[key] = self.workbook.add_format({"font_name": FONT, "font_size": FONT_SIZE} | properties)
        return self.styles[key]

    def add_sheet(self, name: str, is_wide: bool) -> Any:
        sheet = self.workbook.add_worksheet(name)
        sheet.set_paper(A4)
        if is_wide:
            sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.set_margins(left=0.6, right=0.6, top=0.7, bottom=0.7)
        sheet.center_horizontally()
        sheet.hide_gridlines(2)
        sheet.set_default_row(LINE_HEIGHT)
        # An ampersand begins a code in a header, and a digit after the size would be part of it.
        cautions, title = (
            text.replace("&", "&&")[:100] for text in (". ".join(self.volume.cautions), self.volume.title)
        )
        sheet.set_header(f'&C&"{FONT},Bold"&9 {cautions}')
        sheet.set_footer(f'&L&"{FONT},Regular"&8 {title}&R&"{FONT},Regular"&8&P')
        return sheet

    def write_contents(self, sheet: Any, sheet_names: list[str]) -> None:
        volume, width = self.volume, PAGE_WIDTHS[False]
        sheet.set_column_pixels(0, 0, FIGURE_WIDTH)
        sheet.set_column_pixels(1, 1, width - FIGURE_WIDTH)
        row = self._paragraph(sheet, 0, 1, volume.title, width * 0.6, bold=True, font_size=14)
        for caution in volume.cautions:
            row = self._paragraph(sheet, row, 1, caution, width, bold=True)
        row = self._paragraph(sheet, row + 1, 1, volume.language.say("Contents"), width, bold=True, bottom=1)
        for table, name in zip(volume.tables, sheet_names, strict=True):
            label = volume.language.say("Table {number}", number=table.number)
            sheet.write_url(row, 0, f"internal:'{name}'!A1", self.style(font_color="#00639b", valign="top"), label)
            write_text(sheet, row, 1, table.title, self.style(text_wrap=True, valign="top"))
            sheet.set_row(row, LINE_HEIGHT * _line_count(table.title, width - FIGURE_WIDTH))
            row += 1
        for note in volume.notes:
            row = self._paragraph(sheet, row + 1, 1, note, width)

    def add_part(self, table: Table, position: int) -> str:
        """Write one part of a table on a sheet of its own, and return the sheet's name."""
        part, say = table.parts[position], self.volume.language.say
        name = say("Table {number}", number=table.number) + (f" ({position + 1})" if position else "")
        sheet, last = self.add_sheet(name, part.is_wide), len(part.columns)
        stub_width, figure_width = _widths(part, PAGE_WIDTHS[part.is_wide])
        sheet.set_column_pixels(0, 0, stub_width)
        sheet.set_column_pixels(1, last, figure_width)
        width = stub_width + last * figure_width
        row = self._paragraph(
            sheet, 0, last, table.heading(position, self.volume.language), width * 0.85, bold=True, font_size=10
        )
        row = self._paragraph(sheet, row, last, ". ".join([table.subtitle, *self.volume.cautions]), width, italic=True)
        row = self._headings(sheet, row, table.stub, part, figure_width)
        sheet.repeat_rows(0, row - 1)
        sheet.freeze_panes(row, 1)
        sheet.set_h_pagebreaks(_page_breaks(part.blocks, row, PAGE_LINES[part.is_wide])[:MOST_BREAKS])
        for block in part.blocks:
            row = self._block(sheet, row, block, stub_width)
        for at, note in enumerate(table.notes):
            row = self._paragraph(sheet, row, last, note, width * 1.1, font_size=8, top=int(at == 0))
        return name

    def _headings(self, sheet: Any, row: int, stub: str, part: Part, figure_width: float) -> int:
        if part.spans:
            sheet.write_blank(row, 0, None, self.style(top=1))
            first, style = 1, self.style(bold=True, top=1, bottom=7, align="center")
            for over, count in part.spans:
                _write_across(sheet, row, first, first + count - 1, over, style)
                first += count
            row += 1
        lines = {"bold": True, "bottom": 1, "top": int(not part.spans), "text_wrap": True}
        write_text(sheet, row, 0, stub, self.style(**lines))
        for at, column in enumerate(part.columns, start=1):
            write_text(sheet, row, at, column.heading, self.style(**lines, align="right"))
        sheet.set_row(row, LINE_HEIGHT * max(_line_count(column.heading, figure_width) for column in part.columns) + 2)
        return row + 1

    def _block(self, sheet: Any, row: int, block: Block, stub_width: float) -> int:
        if block.title:
            write_text(sheet, row, 0, block.title, self.style(bold=True, italic=True))
            sheet.set_row(row, 1.5 * LINE_HEIGHT)
            row += 1
        for each in block.rows:
            lines = _line_count(each.label, stub_width - INDENT_WIDTH * each.indent)
            write_text(
                sheet, row, 0, each.label, self.style(bold=each.is_total, indent=each.indent, text_wrap=lines > 1)
            )
            if lines > 1:
                sheet.set_row(row, LINE_HEIGHT * lines)
            for at, cell in enumerate(each.cells, start=1):
                if cell:
                    pattern = self.number_format(cell.decimals)
                    sheet.write_number(
                        row, at, round(cell.value, cell.decimals), self.style(bold=each.is_total, num_format=pattern)
                    )
                else:
                    write_text(sheet, row, at, "..", self.style(align="right"))
            row += 1
        return row

    def _paragraph(self, sheet: Any, row: int, last: int, text: str, width: float, **properties: Any) -> int:
        """Write a text across the columns, in a row as high as it needs: a spreadsheet does not fit merged cells."""
        _write_across(sheet, row, 0, last, text, self.style(text_wrap=True, valign="top", **properties))
        sheet.set_row(row, 1.4 * properties.get("font_size", FONT_SIZE) * _line_count(text, width) + 1)
        return row + 1


def _widths(part: Part, page_width: int) -> tuple[float, float]:
    """Return the widths of the labels and of each column. A narrow table spreads a little, to give its title room."""
    labels = [
        LETTER_WIDTH * (len(row.label) + 1) + INDENT_WIDTH * row.indent for block in part.blocks for row in block.rows
    ]
    figures = [
        len(f"{cell.value:,.{cell.decimals}f}")
        for block in part.blocks
        for row in block.rows
        for cell in row.cells
        if cell
    ]
    # A figure that does not fit shows as ###, so it has its room even if the page must then be scaled down.
    needed = max(FIGURE_WIDTH, LETTER_WIDTH * max(figures, default=0) + 5)
    stub_width = max(
        min(max(labels), WIDEST_STUB, page_width - needed * len(part.columns)),
        min(max(labels), WIDEST_STUB / 2),
        NARROWEST_STUB,
    )
    return stub_width, max(needed, min(2 * FIGURE_WIDTH, (page_width - stub_width) / len(part.columns)))


def _write_across(sheet: Any, row: int, first: int, last: int, text: str, style: Any) -> None:
    if last > first:
        sheet.merge_range(row, first, row, last, "", style)
    write_text(sheet, row, first, text, style)


def _line_count(text: str, width: float) -> int:
    return max(len(textwrap.wrap(text, max(int(width / LETTER_WIDTH), 1))), 1)


def _page_breaks(blocks: list[Block], first_row: int, page_lines: int) -> list[int]:
    """Return the rows that begin a page, so that no area's block is parted."""
    breaks, row, used = [], first_row, 0.0
    for block in blocks:
        lines = len(block.rows) + 1.5
        if used and used + lines > page_lines:
            breaks.append(row)
            used = 0
        row, used = row + len(block.rows) + 1, used + lines
    return breaks
