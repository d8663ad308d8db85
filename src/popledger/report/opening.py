"""The report's first screen: whose data it is, its headline figures and its findings."""

from typing import Any

import duckdb

from popledger.resources import read_yaml
from popledger.warehouse.folder import rows_of

MOST_FINDINGS = 10
# So that one rule does not fill the first screen where there are many areas at the top.
MOST_OF_ONE_RULE = 4
# Headline figures name no area, so they are shown only where there is one at the top.
HEADLINE_SOURCES = """
    with focus as (from popledger_steps.int_findings__focus where is_only_top),
    years as (select census_id, census_year from focus),
    findings as (from fct_findings semi join focus using (area_id))"""
FIRST_FINDINGS = f"""
    select fct_findings.* from fct_findings left join dim_census_area using (census_id, area_id)
    qualify row_number() over (partition by finding_id order by importance desc, person_count desc, area_id)
        <= {MOST_OF_ONE_RULE}
    order by importance desc, finding_id, person_count desc, area_id
    limit {MOST_FINDINGS}"""
COUNTS = """
    select
        (select count(*) from dim_area) as area_count,
        (select count(*) from fct_findings) as finding_count,
        count(distinct area_id) as top_area_count,
        min(area_name) filter (where is_only_top) as area_name
    from popledger_steps.int_findings__focus inner join dim_area using (area_id)"""


def read_opening(build: duckdb.DuckDBPyConnection) -> dict[str, Any]:
    """Return the COUNTS, with the `headlines` of headlines.yml and the most important `findings`."""
    return rows_of(build, COUNTS)[0] | {
        "headlines": [
            dict(zip(("label", "figure", "detail", "is_simulated"), row, strict=True))
            for query in read_yaml(__package__, "headlines.yml")
            for row in build.execute(f"{HEADLINE_SOURCES} {query}").fetchall()
        ],
        "findings": rows_of(build, FIRST_FINDINGS),
    }
