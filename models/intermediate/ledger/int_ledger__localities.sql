-- Grain: step, scenario, year and area that is divided into urban and rural.
-- `localities` is from its people to the two together, and `urban` from its urban people to those of its parts.
with divided as (
    select
        scenario_id,
        year,
        area_id,
        sum(person_count) as person_count,
        sum(person_count) filter (where subgroup = 'urban') as urban_count
    from {{ ref('fct_area_projection_localities') }}
    where sex = 'both'
    group by all
),

parts as (
    select scenario_id, year, parent_id as area_id, sum(urban_count) as urban_count
    from divided
    inner join {{ ref('dim_projected_area') }} using (scenario_id, area_id)
    group by all
),

remainders as (
    select scenario_id, year, area_id, sum(person_count) as person_count
    from {{ ref('fct_projection_remainders') }}
    group by all
),

-- The scenario's own area has its urban total in a mart of its own.
stated as (
    select scenario_id, year, area_id, person_count as urban_count
    from {{ ref('fct_projection_localities') }}
    where subgroup = 'urban'
)

select
    'localities' as step,
    scenario_id,
    year,
    area_id,
    whole.person_count as from_count,
    divided.person_count as to_count,
    0 as explained_count,
    null as explanation
from divided
inner join {{ ref('int_ledger__projected') }} as whole using (scenario_id, year, area_id)
union all
select
    'urban',
    scenario_id,
    year,
    area_id,
    coalesce(stated.urban_count, divided.urban_count) as from_count,
    coalesce(parts.urban_count, divided.urban_count) as to_count,
    -- Any of a remainder's people may be urban.
    -least(greatest(from_count - to_count, 0), coalesce(remainders.person_count, 0)),
    'a remainder'
from divided
left join stated using (scenario_id, year, area_id)
left join parts using (scenario_id, year, area_id)
left join remainders using (scenario_id, year, area_id)
where stated.urban_count is not null or parts.urban_count is not null
