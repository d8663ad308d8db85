-- Grain: finding. The default scenario holds an urban share that its census and the one before show changing.
with held as (
    select scenario_id from {{ ref('fct_projection_localities') }}
    where subgroup = 'urban'
    group by scenario_id
    having min(person_pct) = max(person_pct) and count(*) > 1
),

scenarios as (
    select scenario_name, census_id, area_id, is_simulated from {{ ref('dim_scenario') }}
    semi join held using (scenario_id)
    where is_default
)

select
    'urban_share_held' as finding_id,
    census_id,
    scenarios.area_id,
    60 as importance,
    format(
        'The urban share {} from {:.0f}% to {:.0f}% between the censuses, but the scenario "{}" holds it still.',
        if(second_urban_pct > first_urban_pct, 'rose', 'fell'), first_urban_pct, second_urban_pct, scenario_name
    ) as finding,
    'fct_projection_localities' as mart,
    is_simulated
from scenarios
inner join {{ ref('int_projection__urban_trends') }} as trends
    on scenarios.census_id = trends.trend_census_id and scenarios.area_id = trends.area_id
where round(first_urban_pct) != round(second_urban_pct)
