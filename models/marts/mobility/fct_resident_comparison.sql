-- A projection is read at the middle of the month, along the trend between its two nearest reference dates.
with totals as (
    select scenario_id, area_id, reference_date, is_simulated, sum(person_count) as person_count
    from {{ ref('fct_projection') }}
    where sex = 'both' and area_id in (select residents.area_id from {{ ref('fct_residents') }} as residents)
    group by all
),

steps as (
    select *, lead(reference_date) over by_date as next_date, lead(person_count) over by_date as next_count
    from totals
    window by_date as (partition by scenario_id, area_id order by reference_date)
)

select
    residents.month,
    residents.area_id,
    steps.scenario_id,
    residents.resident_count,
    {{ along_trend('person_count', 'next_count', '(month + 14 - reference_date) / (next_date - reference_date)') }}
        as projected_count,
    {{ ratio('resident_count - projected_count', 'projected_count', per=100) }} as difference_pct,
    residents.null_reason,
    residents.is_simulated or steps.is_simulated as is_simulated
from {{ ref('fct_residents') }} as residents
inner join steps
    on residents.area_id = steps.area_id and month + 14 >= steps.reference_date and month + 14 < steps.next_date
