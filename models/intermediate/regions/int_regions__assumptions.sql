-- Grain: scenario, area, measure and year or period. A scenario borrows the measures that an area lacks in its own.
with own as (
    select *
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
    anti join own using (scenario_id, area_id, measure)
)

select * from given
semi join (
    select * from {{ ref('int_projection__area_members') }}
    where method = 'own_rates' and not is_remainder
) as members using (scenario_id, area_id)
