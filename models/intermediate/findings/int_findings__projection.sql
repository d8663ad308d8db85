-- Grain: finding. Where the default scenario ends.
with scenarios as (
    select * from {{ ref('dim_scenario') }}
    where is_default and area_id in (select focus.area_id from {{ ref('int_findings__focus') }} as focus)
),

ends as (
    select scenario_id, max(year) as year, arg_max(value, year) as person_count
    from {{ ref('fct_projection_indicators') }}
    semi join scenarios using (scenario_id, area_id)
    where indicator_name = 'person_count' and sex = 'both'
    group by scenario_id
),

intervals as (
    select scenario_id, year, person_count_lower_80 as lower_count, person_count_upper_80 as upper_count
    from {{ ref('fct_projection_intervals') }}
    where sex = 'both' and age_band = '0+'
)

select
    'projection' as finding_id,
    census_id,
    area_id,
    85 as importance,
    scenario_id,
    coalesce(
        {{ say(
            'The scenario "{name}" gives {count:people} people in {year}, with an 80% interval of {lower:people} to '
            '{upper:people}.',
            name='scenario_name', count='person_count', year='year', lower='lower_count', upper='upper_count'
        ) }},
        {{ say(
            'The scenario "{name}" gives {count:people} people in {year}. It has no interval.',
            name='scenario_name', count='person_count', year='year'
        ) }}
    ) as sentence,
    {{ text_of('sentence') }} as finding,
    [{{ mark('person_count', start='year', end='year') }}] as marks,
    'fct_projection' as mart,
    is_simulated
from scenarios
inner join ends using (scenario_id)
left join intervals using (scenario_id, year)
