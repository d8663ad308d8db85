"""Which charts, tables and warnings stand together, and where each finding points."""

from dataclasses import dataclass
from typing import Any

from popledger.quality.checks import Result
from popledger.report.contents import Contents
from popledger.report.tables import Table
from popledger.subjects import SUBJECTS

# In the page's order.
SECTIONS = list(dict.fromkeys(subject.section for subject in SUBJECTS.values()))


@dataclass(frozen=True)
class Section:
    title: str
    charts: list[dict[str, Any]]
    tables: list[Table]
    warnings: list[Result]

    @property
    def id(self) -> str:
        return "section-" + self.title.lower().replace(" ", "-")


def sections_of(contents: Contents | None, warnings: list[Result]) -> list[Section]:
    """Return the sections that have figures. The page shows any other warning at its top."""
    if contents is None:
        return []
    sections = (
        Section(
            title,
            [chart for chart in contents.figures["charts"] if chart["section"] == title],
            [table for table in contents.tables if table["section"] == title],
            [warning for warning in warnings if _section_of(warning) == title],
        )
        for title in SECTIONS
    )
    return [section for section in sections if section.charts or section.tables]


def _section_of(warning: Result) -> str | None:
    return SUBJECTS[warning.subject].section if warning.subject in SUBJECTS else None
