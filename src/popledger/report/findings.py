"""The findings, in the reader's language."""

import json
from typing import Any

import duckdb

from popledger.language.language import Language
from popledger.warehouse.folder import rows_of

MOST_FINDINGS = 10
# So that one rule does not fill the first screen where there are many areas at the top.
MOST_OF_ONE_RULE = 4
FIRST_FINDINGS = f"""
    select fct_findings.*, if(area_id in (from only_top), null, area_name) as area_name
    from fct_findings left join dim_census_area using (census_id, area_id) left join dim_area using (area_id)
    qualify row_number() over (partition by finding_id order by importance desc, person_count desc, area_id)
        <= {MOST_OF_ONE_RULE}
    order by importance desc, finding_id, person_count desc, area_id
    limit {MOST_FINDINGS}"""


def first_findings(build: duckdb.DuckDBPyConnection, language: Language) -> list[dict[str, Any]]:
    """Return the most important rows of fct_findings, with `finding` in the language and `marks` as a list."""
    only_top = "with only_top as (select area_id from popledger_steps.int_findings__focus where is_only_top)"
    return [
        row
        | {"finding": finding_in(language, row["sentence"], row["area_name"], row["is_simulated"])}
        | {"marks": json.loads(row["marks"])}
        for row in rows_of(build, only_top + FIRST_FINDINGS)
    ]


def finding_in(language: Language, sentence: str, area_name: str | None, is_simulated: bool) -> str:
    """Return a finding as fct_findings has it in English: after its area's name, and marked if it is simulated."""
    text = language.sentence(sentence)
    if area_name:
        text = language.say("{name}: {finding}", name=area_name, finding=text)
    return language.say("Simulated: {finding}", finding=text) if is_simulated else text
