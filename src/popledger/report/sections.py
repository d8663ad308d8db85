"""Which charts, tables and warnings stand together, and where each finding points."""

import re
from dataclasses import dataclass
from typing import Any

from popledger.quality.checks import Result
from popledger.report.contents import Contents
from popledger.report.tables import Table

# In the page's order, each with the tables whose warnings concern it. The first that matches takes a warning.
SECTIONS = {
    "Every person accounted for": r"fct_ledger|dim_census_area",
    "Age and sex": r"population|digit_sums|census|control_totals",
    "Areas": r"^areas$|crosswalk|boundaries|fct_intercensal_change",
    "Projections": r"projection|projected|scenarios|^assumptions|life_table|fertility_rates|^net_migration",
    "Rates from the census": r"mothers|parities|deaths|fertility_estimates",
    "Migration": r"migra|birthplace|residence|area_rates|area_assumptions|predictors",
    "Call records": r"cdr_|relocations|resident|sims_per_user|change_rates",
    "Published values": r"published_values",
}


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


def targets_of(sections: list[Section]) -> dict[str, str]:
    """Return, for each finding, the first chart that shows it, or else the first table."""
    shown = [chart for section in sections for chart in section.charts]
    shown += [table for section in sections for table in section.tables]
    return {finding: each["id"] for each in reversed(shown) for finding in each.get("findings", [])}


def _section_of(warning: Result) -> str | None:
    return next((title for title, tables in SECTIONS.items() if re.search(tables, warning.table)), None)
