-- Grain: scenario, area with components, and year after its base. From the year before to that year.
with own_areas as (
    select scenario_id, area_id, cast(unnest(range(base_year + 1, end_year + 1)) as integer) as year
    from {{ ref('dim_scenario') }}
    where not is_given
),

-- A given projection has components only if its areas are on their own rates.
years as (
    select * from own_areas
    union
    select scenario_id, unnest([area_id, parent_id]), year
    from {{ ref('dim_projected_area') }}
    inner join (select distinct scenario_id, year from {{ ref('int_ledger__projected') }}) as steps using (scenario_id)
    inner join (select scenario_id, base_year from {{ ref('dim_scenario') }}) as bases using (scenario_id)
    where migration_source is not null and year > base_year
),

changes as (
    select scenario_id, area_id, year, birth_count - death_count + net_migrant_count as change_count, 0 as control_count
    from {{ ref('fct_projection_components') }}
    semi join own_areas using (scenario_id, area_id)
    where sex = 'both'
    union all
    select
        scenario_id,
        area_id,
        year,
        birth_count - death_count + net_internal_count + net_international_count + control_count,
        control_count
    from {{ ref('fct_area_projection_components') }}
    anti join own_areas using (scenario_id, area_id)
    where sex = 'both'
)

select
    years.scenario_id,
    years.year,
    years.area_id,
    coalesce(earlier.person_count, 0) as from_count,
    coalesce(later.person_count, 0) as to_count,
    coalesce(change_count, 0) as explained_count,
    if(abs(control_count) >= 0.5, 'births, deaths, migrants and the control', 'births, deaths and migrants')
        as explanation
from years
left join {{ ref('int_ledger__projected') }} as later using (scenario_id, area_id, year)
left join changes using (scenario_id, area_id, year)
left join (select * replace (year + 1 as year) from {{ ref('int_ledger__projected') }}) as earlier
    using (scenario_id, area_id, year)
