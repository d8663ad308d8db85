-- Grain: scenario, year and projected parent. From its people to those of its parts.
with parts as (
    select scenario_id, year, areas.parent_id as area_id, sum(person_count) as person_count
    from {{ ref('int_ledger__projected') }}
    inner join {{ ref('dim_projected_area') }} as areas using (scenario_id, area_id)
    group by all
),

remainders as (
    select scenario_id, year, area_id, sum(person_count) as person_count
    from {{ ref('fct_projection_remainders') }}
    group by all
)

select
    scenario_id,
    year,
    area_id,
    parents.person_count as from_count,
    coalesce(parts.person_count, 0) as to_count,
    -coalesce(remainders.person_count, 0) as explained_count,
    'a remainder' as explanation
from {{ ref('int_ledger__projected') }} as parents
semi join (select scenario_id, parent_id as area_id from {{ ref('dim_projected_area') }}) as divided
    using (scenario_id, area_id)
left join parts using (scenario_id, year, area_id)
left join remainders using (scenario_id, year, area_id)
