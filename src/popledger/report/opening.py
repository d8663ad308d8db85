"""The report's first screen: whose data it is, its headline figures and its findings."""

from typing import Any

import duckdb

from popledger.language.language import Language
from popledger.report.findings import first_findings
from popledger.resources import read_yaml
from popledger.warehouse.folder import rows_of

# Headline figures name no area, so they are shown only where there is one at the top.
HEADLINE_SOURCES = """
    with focus as (from popledger_steps.int_findings__focus where is_only_top),
    years as (select census_id, census_year from focus),
    findings as (from fct_findings semi join focus using (area_id))"""
COUNTS = """
    select
        (select count(*) from dim_area) as area_count,
        (select count(*) from fct_findings) as finding_count,
        (select country_name from popledger_steps.int_reference__country) as country_name,
        count(distinct area_id) as top_area_count,
        min(area_name) filter (where is_only_top) as area_name
    from popledger_steps.int_findings__focus inner join dim_area using (area_id)"""


def read_opening(build: duckdb.DuckDBPyConnection, language: Language) -> dict[str, Any]:
    """Return the COUNTS, with the `headlines` of headlines.yml and the most important `findings`."""
    return rows_of(build, COUNTS)[0] | {
        "headlines": [
            {part: _said(headline[part], row, language) for part in ("label", "figure", "detail")}
            | {"is_simulated": row["is_simulated"]}
            for headline in read_yaml(__package__, "headlines.yml")
            for row in rows_of(build, f"{HEADLINE_SOURCES} {headline['sql']}")
        ],
        "findings": first_findings(build, language),
    }


def _said(message: str, row: dict[str, Any], language: Language) -> str:
    """Return the message with the row's figures, or nothing if it needs one that is null."""
    is_lacking = any(value is None and f"{{{name}" in message for name, value in row.items())
    return "" if is_lacking else language.say(message, **row)
