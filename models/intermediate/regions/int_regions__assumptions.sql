-- Grain: scenario, area, measure and year or period. A scenario borrows what it does not itself assume of an area.
with own as (
    select *, if(starts_with(measure, 'e0'), 'e0', measure) as subject
    from {{ long_form(
        ref('stg_projection__regional_assumptions'),
        ['scenario_id', 'area_id', 'year_from', 'year_to'],
        'measure',
        'value'
    ) }}
    where value is not null
),

borrowed as (
    select own.* replace (scenarios.scenario_id as scenario_id)
    from own
    inner join {{ ref('int_projection__scenarios') }} as scenarios on own.scenario_id = scenarios.assumptions_from
),

given as (
    select * from own
    union all
    select borrowed.* from borrowed
    anti join own using (scenario_id, area_id, subject)
)

select * exclude (subject) from given
semi join (
    select * from {{ ref('int_projection__area_members') }}
    where method = 'own_rates' and not is_remainder
) as members using (scenario_id, area_id)
