with projected as (
    select
        scenario_id,
        year,
        coalesce(sex, 'both') as sex,
        sum(person_count) as person_count,
        sum(birth_count) as birth_count,
        sum(death_count) as death_count,
        sum(net_migrant_count) as net_migrant_count,
        bool_or(is_migration_capped) as is_migration_capped
    from {{ ref('int_projection__cohorts') }}
    {{ of_own_area() }}
    group by grouping sets ((scenario_id, year, sex), (scenario_id, year))
),

given_totals as (
    select scenario_id, area_id, year, sum(person_count) as person_count
    from {{ ref('int_projection__national') }}
    anti join projected using (scenario_id)
    group by all
),

given as (
    select
        given_totals.*,
        'both' as sex,
        max(value) filter (where measure = 'birth_count') as birth_count,
        max(value) filter (where measure = 'death_count') as death_count,
        coalesce(max(value) filter (where measure = 'net_migration'), 0) as net_migrant_count,
        false as is_migration_capped
    from given_totals
    inner join {{ ref('int_projection__paths') }} using (scenario_id, area_id, year)
    group by all
    having birth_count + death_count is not null
)

select
    components.scenario_id,
    components.year,
    components.sex,
    components.person_count,
    components.birth_count,
    components.death_count,
    components.net_migrant_count,
    components.is_migration_capped,
    scenarios.area_id,
    {{ is_scenario_simulated() }}
from (
    select * from projected
    union all by name
    select * from given
) as components
inner join {{ ref('int_projection__scenarios') }} as scenarios using (scenario_id)
