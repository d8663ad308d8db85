-- Grain: finding. The default scenario holds an urban share that its census and the one before show changing.
{% set shares = {'first': 'first_urban_pct', 'second': 'second_urban_pct', 'name': 'scenario_name'} %}

with held as (
    select scenario_id from {{ ref('fct_projection_localities') }}
    where subgroup = 'urban'
    group by scenario_id
    having min(person_pct) = max(person_pct) and count(*) > 1
),

scenarios as (
    select scenario_id, scenario_name, base_year, census_id, area_id, is_simulated from {{ ref('dim_scenario') }}
    semi join held using (scenario_id)
    where is_default
)

select
    'urban_share_held' as finding_id,
    census_id,
    scenarios.area_id,
    60 as importance,
    scenario_id,
    if(
        second_urban_pct > first_urban_pct,
        {{ say(
            'The urban share rose from {first:.0f}% to {second:.0f}% between the censuses, but the scenario "{name}" '
            'holds it still.',
            **shares
        ) }},
        {{ say(
            'The urban share fell from {first:.0f}% to {second:.0f}% between the censuses, but the scenario "{name}" '
            'holds it still.',
            **shares
        ) }}
    ) as sentence,
    {{ text_of('sentence') }} as finding,
    [{{ mark('second_urban_pct', start='base_year', end='base_year', series='scenario_id', is_pct='true') }}] as marks,
    'fct_projection_localities' as mart,
    is_simulated
from scenarios
inner join {{ ref('int_projection__urban_trends') }} as trends
    on scenarios.census_id = trends.trend_census_id and scenarios.area_id = trends.area_id
where round(first_urban_pct) != round(second_urban_pct)
