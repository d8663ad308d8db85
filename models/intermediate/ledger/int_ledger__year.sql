-- Grain: scenario and year after its base. From the year before to that year.
with years as (
    select scenario_id, area_id, cast(unnest(range(base_year + 1, end_year + 1)) as integer) as year
    from {{ ref('dim_scenario') }}
    where not is_given
)

select
    years.scenario_id,
    years.year,
    years.area_id,
    coalesce(earlier.person_count, 0) as from_count,
    coalesce(later.person_count, 0) as to_count,
    coalesce(birth_count - death_count + net_migrant_count, 0) as explained_count,
    'births, deaths and migrants' as explanation
from years
left join {{ ref('int_ledger__projected') }} as later using (scenario_id, area_id, year)
left join (select * from {{ ref('fct_projection_components') }} where sex = 'both') as components
    using (scenario_id, area_id, year)
left join (select * replace (year + 1 as year) from {{ ref('int_ledger__projected') }}) as earlier
    using (scenario_id, area_id, year)
