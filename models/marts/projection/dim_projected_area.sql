with rates as (
    select
        scenario_id,
        area_id,
        any_value(fertility_source) as fertility_source,
        any_value(mortality_source) as mortality_source,
        any_value(migration_source) as migration_source,
        any_value(migrant_ages_source) as migrant_ages_source,
        any_value(fertility_factor) as fertility_factor,
        any_value(mortality_factor) filter (where sex = 'male') as male_mortality_factor,
        any_value(mortality_factor) filter (where sex = 'female') as female_mortality_factor
    from {{ ref('int_projection__areas') }}
    where not is_remainder
    group by scenario_id, area_id
)

select
    scenario_id,
    area_id,
    method,
    {{ is_scenario_simulated() }},
    parent_id,
    fallback_reason,
    fertility_source,
    mortality_source,
    migration_source,
    migrant_ages_source,
    fertility_factor,
    male_mortality_factor,
    female_mortality_factor
from {{ ref('int_projection__area_members') }}
inner join rates using (scenario_id, area_id)
where not is_remainder
