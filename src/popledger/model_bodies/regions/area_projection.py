"""Each scenario's own area, and from the top down the areas inside it."""

from collections.abc import Iterator
from typing import Any

import pandas as pd
import pyarrow as pa

from popledger.model_bodies.frames import Columns, concerning, records, to_table
from popledger.model_bodies.projection.keys import of_scenario
from popledger.model_bodies.regions.area_rows import COLUMNS, Results
from popledger.model_bodies.regions.family import AreaTables, Family, Layout
from popledger.model_bodies.regions.family_projection import project_family
from popledger.model_bodies.regions.whole import Parent, WholeTables, wholes_of


def project_areas(scenarios: pd.DataFrame, wholes: WholeTables, areas: AreaTables) -> pa.Table:
    """Project the areas so that they add to their parents in every year, sex and age group, and in each component."""
    parts = (
        rows
        for scenario in records(scenarios)
        for layout, whole in wholes_of(scenario, wholes)
        for rows in _from_the_top(scenario, layout, whole, AreaTables(*(of_scenario(each, scenario) for each in areas)))
    )
    return to_table(parts, **COLUMNS)


def _from_the_top(scenario: Any, layout: Layout, whole: Parent, tables: AreaTables) -> Iterator[Columns]:
    yield _rows_of_whole(scenario, layout, whole)
    parents, parent_ids = {scenario.area_id: whole}, set(tables.members["parent_id"])
    for parent_id, own_tables in tables.by_family():
        if parent_id in parents:
            with concerning(f"scenario {scenario.scenario_id}, the parts of {parent_id}"):
                projected = project_family(Family(scenario, own_tables, layout), parents.pop(parent_id), parent_ids)
            parents |= projected.parents
            yield projected.rows


def _rows_of_whole(scenario: Any, layout: Layout, whole: Parent) -> Columns:
    results = Results(whole.people[None])
    for at, year in enumerate(whole.years or [], start=1):
        results.add(at, year)
    return results.rows(
        [scenario.area_id],
        layout,
        scenario_id=scenario.scenario_id,
        is_remainder=False,
        is_implied=scenario.is_given if scenario.has_rates else None,
        null_reason=None if scenario.has_rates else "given_projection",
    )
