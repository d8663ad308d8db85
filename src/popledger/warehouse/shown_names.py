"""The names that a reader is shown. They stand in for the marts' own, on one connection."""

import duckdb

from popledger.language.language import Language

# A name that several areas have is followed by its parent's, and if that is not enough, by the area's identifier.
AREAS = """
    create or replace temporary table dim_area as
    with translated as (
        select areas.* replace (if(parent_id is null, coalesce(shown_name, area_name), area_name) as area_name)
        from marts.dim_area as areas left join own_names on area_name = own_name
    ),
    placed as (
        select areas.*, parents.area_name as parent_name,
            count(*) over (partition by areas.area_name) > 1 as is_shared,
            count(*) over (partition by areas.area_name, parents.area_name) > 1 as is_shared_with_parent
        from translated as areas left join translated as parents on areas.parent_id = parents.area_id
    )
    select * exclude (parent_name, is_shared, is_shared_with_parent) replace (
        case
            when is_shared_with_parent then format('{} ({})', area_name, area_id)
            when is_shared and parent_name is not null then format('{} ({})', area_name, parent_name)
            else area_name
        end as area_name
    ), area_name as short_name
    from placed"""
SCENARIOS = """
    create or replace temporary table dim_scenario as
    select scenarios.* replace (
        coalesce(names.shown_name, scenario_name) as scenario_name,
        coalesce(about.shown_name, description) as description
    )
    from marts.dim_scenario as scenarios
    left join own_names as names on scenario_name = names.own_name and scenario_id = 'un_medium'
    left join own_names as about on description = about.own_name and scenario_id = 'un_medium'"""


def language_of(connection: duckdb.DuckDBPyConnection, code: str | None = None) -> Language:
    """Return the language of this code, or else that of the warehouse's settings."""
    [(setting, country_name)] = connection.execute(
        """select (select value from popledger_steps.int_settings__values where setting = 'language'),
            (select country_name from popledger_steps.int_reference__country)"""
    ).fetchall()
    return Language(code or setting, country_name)


def show_names(connection: duckdb.DuckDBPyConnection, language: Language) -> None:
    """Let `dim_area` and `dim_scenario`, written without a schema, have the names to show."""
    connection.execute(
        "create or replace temporary table own_names as"
        " select unnest(?::varchar[]) as own_name, unnest(?::varchar[]) as shown_name",
        [list(language.own_names), list(language.own_names.values())],
    )
    connection.execute(AREAS)
    connection.execute(SCENARIOS)
