-- Grain: scenario, measure and year or period. What was assumed, and defaults for what was not.
with given as (
    select * from {{ ref('stg_projection__assumptions') }}
),

urban_shares as (
    select
        census_id,
        area_id,
        {{ ratio(
            "sum(person_count) filter (where subgroup = 'urban')", "sum(person_count) filter (where subgroup = 'all')", 100
        ) }} as urban_pct
    from {{ ref('int_population__places') }}
    group by all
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
)

select * from given
union all by name
select defaults.* from defaults
anti join given using (scenario_id, measure)
