"""What a load assumed in place of input that it was not given."""

from collections.abc import Container

import duckdb

from popledger.errors import listed
from popledger.reference import UN_NOTICE


def _supplied(kind: str, name: str) -> str:
    """Return the query of the scenarios that left this kind of rates blank, and were given a name like this one."""
    return (
        "select scenario_id from popledger_steps.int_projection__scenarios"
        f" where is_{kind}_supplied and {kind}_id like '{name}'"
    )


# Each query gives the names that its sentence lists, and no row when there is nothing to say.
CENSUS = {
    "No date was given for {}: taken as 1 July of the year in the identifier.": (
        "select census_id from marts.dim_census where is_date_assumed"
    ),
    "No date is known for {}, so no intercensal method uses it. Add it to censuses.": (
        "select census_id from marts.dim_census where census_date is null"
    ),
    "People of unknown age or sex in {} are in fct_population_not_stated. The census's other tables by age and sex "
    "leave them out, and a projection shares them among the others.": (
        "select distinct census_id from marts.fct_population_not_stated where person_count > 0"
    ),
    "The censuses {} are simulated, and say nothing about real people.": (
        "select census_id from marts.dim_census where is_simulated"
    ),
}
INTERCENSAL = {
    "These are too near in time to be two censuses, so no growth is given between them: {}. The setting "
    "census.min_interval_months says how near.": """
        with dated as (from marts.dim_census_area inner join marts.dim_census using (census_id, is_simulated) where depth = 0)
        select distinct earlier.census_name || ' and ' || later.census_name
        from dated as earlier inner join dated as later using (comparison_set, area_id)
        where (earlier.census_date, earlier.census_id) < (later.census_date, later.census_id)
            and datesub('month', earlier.census_date, later.census_date) < (
                select value::int from popledger_steps.int_settings__values where setting = 'census.min_interval_months'
            )
            and earlier.census_id not in (select first_census_id from popledger_steps.int_intercensal__pairs)""",
}
ESTIMATION = {
    "These estimates are more than a quarter from the UN's, as when a census misses births or dead children: {}.": """
        select 'under-five mortality in ' || census_name
        from marts.fct_under_five_mortality inner join marts.dim_census using (census_id)
        where contains(flag, 'far_from_un')
        union
        select 'fertility in ' || census_name
        from marts.fct_fertility_estimates inner join marts.dim_census using (census_id)
        where contains(flag, 'far_from_un')""",
}
PROJECTION = {
    "There are no scenarios, so {} as un_medium, from its ages as reported.": """
        select census_id || ' is projected to ' || end_year
        from marts.dim_scenario semi join popledger_steps.int_projection__first_census using (census_id)""",
    "These censuses are not projected: {}.": """
        select census_id || ', as ' || obstacle from popledger_steps.int_projection__first_census
        qualify obstacle is not null and coalesce(census_date >= max(census_date) filter (where is_chosen) over (), true)""",
    "The areas at the top are summed: {}.": """
        select format('the {} of {} make up {}', count(*), census_id, any_value(area_name))
        from popledger_steps.int_geography__wholes as wholes inner join marts.dim_area on whole_id = dim_area.area_id
        where wholes.area_id != whole_id and requested_id is not null
        group by census_id, whole_id""",
    f"The UN's figures are in {{}}. {UN_NOTICE}": (
        "select scenario_id || ' (' || country_name || ')' from popledger_steps.int_projection__un_users"
    ),
    "The UN's figures begin after the base year of {}, so its earliest rates and migrants serve for the years before.": """
        select scenario_id from popledger_steps.int_projection__un_users
        where base_year < (select min(year[:4]::int) from popledger_steps.int_reference__un_figures)""",
    "No life_table_id is named for {}: it is `un`, the UN's death rates.": _supplied("life_table", "un"),
    "No life_table_id is named for {}: it is `CD_West`, the West family of Coale and Demeny.": (
        _supplied("life_table", "CD_West")
    ),
    "No fertility_id is named for {}: it is `un`, the UN's fertility rates.": _supplied("fertility", "un"),
    "No fertility_id is named for {}: it is the mean pattern of the countries nearest to that TFR in the UN's "
    "figures.": _supplied("fertility", "usual%"),
    "Where e0 is given for both sexes together, women are taken to outlive men {}.": """
        select coalesce(
            (select 'as the UN has it for ' || country_name from popledger_steps.int_reference__country),
            'by ' || value || ' years (mortality.sex_gap_years)'
        )
        from popledger_steps.int_settings__values
        where setting = 'mortality.sex_gap_years' and exists (from popledger_inputs.assumptions where measure = 'e0')""",
    "The urban share is held at that of the census in {}. To let it go on changing, give the scenario "
    "`urban_method: growth_difference`, or assume urban_pct.": """
        with shares as (
            select second_census_id as trend_census_id, area_id,
                100 * sum(first_count) filter (where subgroup = 'urban') / sum(first_count) as first_pct,
                100 * sum(second_count) filter (where subgroup = 'urban') / sum(second_count) as second_pct
            from marts.fct_intercensal_change
            where variant = 'textbook' and sex = 'both' and subgroup in ('urban', 'rural')
            group by all
        )
        select format(
            '{}, though it {} from {:.0f}% to {:.0f}%',
            scenario_name, if(second_pct > first_pct, 'rose', 'fell'), first_pct, second_pct
        )
        from popledger_steps.int_projection__scenarios
        inner join shares using (trend_census_id, area_id)
        semi join (from popledger_steps.int_projection__assumptions where measure = 'urban_pct' and path is null)
            using (scenario_id)
        where urban_method = 'assumed_share' and round(first_pct) != round(second_pct)""",
    "The intervals of {} rest on the past errors of the UN's projections, and not on your data.": (
        "select scenario_id from marts.dim_scenario where draw_count > 0"
    ),
    "In {}, the census's estimate of fertility holds for all years, as no TFR is assumed.": """
        select distinct scenario_id from popledger_steps.int_projection__schedules
        anti join (from marts.fct_projection_assumptions where measure = 'tfr') using (scenario_id)
        where scenario_id is not null""",
    "In {}, the census's estimate of fertility gives only the pattern, as a TFR is assumed.": """
        select distinct scenario_id from popledger_steps.int_projection__schedules
        semi join (from marts.fct_projection_assumptions where measure = 'tfr') using (scenario_id)""",
    "No sex ratio at birth is assumed for {}: it is taken from the setting births.sex_ratio_at_birth.": (
        "select distinct scenario_id from popledger_steps.int_projection__assumptions"
        " where measure = 'sex_ratio_at_birth' and path is null"
    ),
    "No migration is assumed for {}: nobody enters or leaves.": """
        select scenario_id from marts.dim_scenario
        where is_closed and not is_given
        except
        select scenario_id from marts.fct_projection_assumptions where measure = 'net_migration'""",
    "The life table of {} lacks a sex, which takes the rates of both sexes or the age pattern of the other.": """
        select scenario_id from marts.dim_scenario
        inner join popledger_steps.int_life_tables__given using (life_table_id)
        group by scenario_id
        having count(distinct sex) filter (where sex != 'both') < 2""",
    "The base of {} is split into single ages by Beers' multipliers, with none let fall below zero.": (
        "select scenario_id from popledger_steps.int_projection__scenarios where not is_given and not has_single_ages"
    ),
    "In net_migration, the ages of {} are all multiples of five, and are taken as the starts of five-year groups.": (
        "select distinct scenario_id from popledger_steps.int_projection__migrants_given where is_width_assumed"
    ),
    "These years of given_projections are before the census or after end_year, and are left out: {}.": """
        select distinct scenario_id || ' ' || year from popledger_steps.stg_projection__given
        inner join marts.dim_scenario using (scenario_id)
        where year not between base_year and end_year""",
}
MOBILITY = {
    "The call records are simulated: {} say nothing about real people.": (
        "select distinct 'homes, relocations and residents' from marts.fct_cdr_homes where is_simulated"
    ),
    "The flows of {} have few small counts, whose noise trial could find. Set mobility.privacy_key to a secret.": """
        select strftime(month, '%Y-%m') from private.popledger_steps.int_mobility__flows
        where is_pooled and not exists (from private.popledger_inputs.secrets)
        group by month having count(*) < 30""",
    "Residents change between months at rates from: {}.": (
        "select distinct change_rate_source from marts.fct_residents"
        " where change_rate_source not in ('change_rates', 'none')"
    ),
    "No change rate, projection or pair of censuses covers {}, so residents change by relocation alone.": (
        "select distinct area_id from marts.fct_residents where change_rate_source = 'none'"
    ),
    "No resident_baseline was given for some areas, so they start from: {}.": (
        "select distinct baseline_source from marts.fct_residents where baseline_source != 'resident_baseline'"
    ),
    "Residents rest on placeholders, which the method's authors do not publish: {}. Set your own.": """
        select * from (
            select setting || ' ' || value from popledger_steps.int_settings__values
            where is_default and setting like 'mobility.attenuation%'
            union all
            select 'one SIM a user' where not exists (select 1 from private.popledger_inputs.sims_per_user)
        ) where exists (select 1 from marts.fct_residents)""",
}
BY_SUBJECT = {
    "census": CENSUS,
    "intercensal": INTERCENSAL,
    "estimation": ESTIMATION,
    "projection": PROJECTION,
    "mobility": MOBILITY,
}


NAMES = {
    "census_id": "select census_id, census_name from marts.dim_census",
    "scenario_id": "select scenario_id, scenario_name from marts.dim_scenario",
    "area_id": "select area_id, area_name from marts.dim_area where area_name != area_id",
}


def read_names(connection: duckdb.DuckDBPyConnection) -> dict[str, dict[str, str]]:
    """Return the name of each identifier, by the column that holds it."""
    return {column: dict(connection.execute(query).fetchall()) for column, query in NAMES.items()}


def assumption_notes(connection: duckdb.DuckDBPyConnection, idle_subjects: Container[str]) -> list[str]:
    names, notes = read_names(connection), []
    for subject in (each for each in BY_SUBJECT if each not in idle_subjects):
        for sentence, query in BY_SUBJECT[subject].items():
            found = connection.execute(query)
            known = names.get(found.description[0][0], {})
            if named := sorted(known.get(each, each) for (each,) in found.fetchall()):
                notes.append(sentence.format(listed(named)))
    return notes
