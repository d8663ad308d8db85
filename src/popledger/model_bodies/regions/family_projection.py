"""One family's areas through the years: their people, and the components that explain them."""

from typing import Any, NamedTuple

import numpy as np

from popledger.methods.area_moves import NetTotals
from popledger.methods.area_step import Levels, step_between, step_on_own_rates
from popledger.methods.area_year import AreaYear
from popledger.methods.arrays import Floats
from popledger.model_bodies.frames import Columns
from popledger.model_bodies.regions.area_rows import Results, by_area, with_none_for_both
from popledger.model_bodies.regions.assumed import Assumed, assumed_of
from popledger.model_bodies.regions.by_shares import base_people, people_by_shares
from popledger.model_bodies.regions.family import Family
from popledger.model_bodies.regions.levels import Measured, levels_in_year, measured_fertility, measured_mortality
from popledger.model_bodies.regions.migration import Migration, migration_of
from popledger.model_bodies.regions.past import censuses_of
from popledger.model_bodies.regions.whole import Parent


class Projected(NamedTuple):
    rows: Columns
    # Those of the areas that have parts of their own.
    parents: dict[str, Parent]


def project_family(family: Family, parent: Parent, parent_ids: set[str]) -> Projected:
    """Project the parts of `parent`. `parent_ids` names all the scenario's areas that have parts."""
    if family.method == "own_rates":
        results = Results(np.repeat(base_people(family, parent.people[0])[:, None], len(parent.people), axis=1))
    else:
        results = Results(people_by_shares(family, parent.people))
    positions = {area: at for at, area in enumerate(family.areas) if area in parent_ids and not family.is_remainder[at]}
    years: dict[int, list[AreaYear]] = {at: [] for at in positions.values()}
    described = _step_through(family, parent.years, results, years) if parent.years else {}
    rows = results.rows(
        family.areas,
        family.layout,
        scenario_id=family.scenario.scenario_id,
        is_remainder=by_area(family.is_remainder),
        null_reason="parent_has_no_components" if parent.years is None else None,
        **described,
    )
    return Projected(
        rows,
        {
            area: Parent(results.people[at].copy(), None if parent.years is None else years[at])
            for area, at in positions.items()
        },
    )


def _step_through(
    family: Family, parent_years: list[AreaYear], results: Results, kept: dict[int, list[AreaYear]]
) -> dict[str, Any]:
    """Add each year to `results`, and to `kept` for the areas there. Return the columns that say what it rested on."""
    censuses, rates = censuses_of(family, results.people[:, 0]), parent_years[0].rates
    assumed = assumed_of(family, parent_years)
    fertility, mortality = measured_fertility(family, censuses, rates), measured_mortality(family, censuses, rates)
    migration = None
    if family.method == "own_rates":
        # The past is explained by what was measured, so that an assumption changes only the future.
        none = np.zeros(mortality.factors.shape, bool)
        migration = migration_of(
            family, censuses, rates, Levels(fertility.factors, mortality.factors, none[:, 0], none)
        )
    for at, parent in enumerate(parent_years, start=1):
        before = results.people[:, at - 1]
        levels = levels_in_year(fertility, mortality, parent.rates, assumed.tfr[at], assumed.e0[at])
        if migration:
            totals = _totals(migration.totals, assumed.net_migrants[at])
            year = step_on_own_rates(before, parent, levels, migration.moves_in(at), totals)
        else:
            year = step_between(before, results.people[:, at], parent, levels)
        results.add(at, year)
        for position, years in kept.items():
            years.append(year.of_area(position))
    return _sources(fertility, mortality, migration, assumed)


def _totals(counted: NetTotals, assumed: Floats) -> NetTotals:
    is_free = np.isnan(assumed)
    return NetTotals(np.where(is_free, counted.counts, assumed), is_free & counted.are_internal)


def _sources(fertility: Measured, mortality: Measured, migration: Migration | None, assumed: Assumed) -> dict[str, Any]:
    has_tfr, has_e0, has_migrants = (~np.isnan(each[0]) for each in assumed)
    return {
        "is_implied": migration is None,
        "fertility_source": by_area(np.where(has_tfr, "assumed", fertility.sources)),
        "mortality_source": by_area(np.where(has_e0.any(axis=-1), "assumed", mortality.sources)),
        "migration_source": by_area(np.where(has_migrants, "assumed", migration.sources)) if migration else "implied",
        "migrant_ages_source": migration.ages_source if migration else "implied",
        "fertility_factor": by_area(np.where(has_tfr, np.nan, fertility.factors)),
        "children_factor": None if fertility.displaced is None else by_area(fertility.displaced),
        "mortality_factor": with_none_for_both(np.where(has_e0, np.nan, mortality.factors)[:, None]),
        "births_found_pct": fertility.found_pct,
        "deaths_found_pct": mortality.found_pct,
        "assumed_tfr": assumed.tfr.T[..., None],
        "assumed_e0": with_none_for_both(assumed.e0.swapaxes(0, 1)),
        "assumed_net_migrant_count": assumed.net_migrants.T[..., None],
    }
