with totals as (
    select scenario_id, year, sum(person_count) as person_count
    from {{ ref('int_projection__national') }}
    group by all
)

select
    scenario_id,
    year,
    scenarios.area_id,
    localities.subgroup,
    localities.person_pct,
    totals.person_count * localities.person_pct / 100 as person_count,
    {{ is_scenario_simulated() }}
from totals
inner join {{ ref('int_projection__scenarios') }} as scenarios using (scenario_id)
inner join {{ ref('int_projection__urban_shares') }} using (scenario_id, year)
cross join lateral (
    values ('urban', urban_share_pct), ('rural', 100 - urban_share_pct)
) as localities (subgroup, person_pct)
