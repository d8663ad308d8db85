-- Grain: scenario, measure and year or period.
with own as (
    select * from {{ ref('int_projection__own_assumptions') }}
),

stated as (
    select scenario_id, measure from own
    union
    select scenario_id, 'net_migration' from {{ ref('stg_projection__net_migration') }}
),

borrowed as (
    select own.* replace (scenarios.scenario_id as scenario_id)
    from own
    inner join {{ ref('int_projection__scenarios') }} as scenarios on own.scenario_id = scenarios.assumptions_from
),

given as (
    select * from own
    union all
    select borrowed.* from borrowed
    anti join stated using (scenario_id, measure)
),

urban_shares as (
    select
        census_id,
        area_id,
        {{ ratio(
            "sum(person_count) filter (where subgroup = 'urban')",
            "sum(person_count) filter (where subgroup = 'all')",
            per=100
        ) }} as urban_pct
    from {{ ref('int_population__totals') }}
    group by all
),

-- An estimate of child mortality is years old. It follows the UN's path from its own time, or else holds.
child_mortality as (
    select scenarios.scenario_id, estimates.u5mr_per_1000, estimates.un_u5mr_per_1000
    from {{ ref('int_projection__scenarios') }} as scenarios
    inner join {{ ref('int_estimation__under_five') }} as estimates using (census_id, area_id)
    where scenarios.life_table_id = 'brass_' || estimates.family and estimates.u5mr_per_1000 is not null
),

child_mortality_paths as (
    select
        scenario_id,
        cast(floor(un.middle_year) as integer) as year,
        estimates.u5mr_per_1000 * coalesce(un.u5mr_per_1000 / estimates.un_u5mr_per_1000, 1) as value
    from child_mortality as estimates
    left join {{ ref('int_estimation__un_rates') }} as un on un.u5mr_per_1000 + estimates.un_u5mr_per_1000 is not null
),

defaults as (
    select scenario_id, 'sex_ratio_at_birth' as measure, {{ setting('births.sex_ratio_at_birth') }} as value
    from {{ ref('int_projection__scenarios') }}
    where not is_given
    union all
    select scenario_id, 'urban_pct', urban_pct
    from {{ ref('int_projection__scenarios') }}
    inner join urban_shares using (census_id, area_id)
    where urban_pct is not null
    union all
    select scenario_id, 'urban_growth_difference_pct', difference_pct
    from {{ ref('int_projection__scenarios') }}
    inner join {{ ref('int_projection__urban_trends') }} using (trend_census_id, area_id)
    where urban_method = 'growth_difference' and difference_pct is not null
    union all by name
    select scenario_id, 'u5mr_per_1000' as measure, year as year_from, year as year_to, value
    from child_mortality_paths
)

select * from given
union all by name
select defaults.* from defaults
anti join given using (scenario_id, measure)
