with ends as (
    select
        scenario_id,
        measure,
        format('{:.6g}', arg_min(value, year)) as first_value,
        format('{:.6g}', arg_max(value, year)) as last_value,
        min(value) = max(value) as is_constant,
        bool_or(value != 0) as is_ever_other_than_zero
    from {{ ref('int_projection__paths') }}
    {{ of_own_area() }}
    group by all
),

wording as (
    select
        scenario_id,
        string_agg(
            measure || case when is_constant then ' ' else ' from ' || first_value || ' to ' end || last_value,
            '; ' order by measure
        ) as assumptions,
        bool_or(measure = 'net_migration' and is_ever_other_than_zero) as has_migration
    from ends
    group by scenario_id
)

select
    scenarios.scenario_id,
    scenarios.census_id,
    scenarios.area_id,
    scenarios.base_year,
    scenarios.end_year,
    scenarios.base,
    scenarios.open_age,
    scenarios.life_table_id,
    scenarios.fertility_id,
    scenarios.subnational_method,
    scenarios.damping,
    scenarios.urban_method,
    scenarios.draw_count,
    scenarios.assumptions_from,
    scenarios.is_given,
    scenarios.is_default,
    scenarios.description,
    not coalesce(wording.has_migration, false) and by_age.scenario_id is null as is_closed,
    concat_ws(
        '; ',
        wording.assumptions,
        'base scaled to ' || format('{:,.0f}', base_total),
        'males scaled to ' || format('{:,.0f}', base_male_total),
        'females scaled to ' || format('{:,.0f}', base_female_total),
        case when is_closed then 'closed to migration' when by_age.scenario_id is not null then 'migration by age' end
    ) as assumptions,
    {{ is_simulated() }},
    scenarios.scenario_name,
    scenarios.base_total,
    scenarios.base_male_total,
    scenarios.base_female_total
from {{ ref('int_projection__scenarios') }} as scenarios
left join wording using (scenario_id)
left join (select distinct scenario_id from {{ ref('int_projection__migrants_given') }} where net_count != 0) as by_age
    using (scenario_id)
