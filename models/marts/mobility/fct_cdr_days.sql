{% set counts = ['event', 'subscriber', 'cell', 'hour', 'unknown_cell_event', 'duplicated_row', 'surplus_row'] %}

with given as (
    select *, date '1970-01-01' + day_number as event_date
    from {{ ref('stg_mobility__event_days') }}
),

calendar as (
    select cast(unnest(generate_series(first_date, last_date, interval 1 day)) as date) as event_date
    from (
        select date_trunc('month', min(event_date)) as first_date, last_day(max(event_date)) as last_date from given
    ) as span
),

-- Medians, so that an outage does not make the days around it look odd.
compared as (
    select
        *,
        {{ ratio('event_count', 'median(event_count) over four_weeks', per=100) }} - 100 as event_change_pct,
        {{ ratio('subscriber_count', 'median(subscriber_count) over four_weeks', per=100) }} - 100
            as subscriber_change_pct,
        hour_count < 0.75 * median(hour_count) over four_weeks as is_short,
        {{ is_small_count('subscriber_count') }}
        or date_trunc('month', event_date) in (from {{ ref('int_mobility__inexact_months') }}) as is_withheld
    from given
    window four_weeks as (order by day_number range between 14 preceding and 14 following)
)

select
    event_date,
    {%- for name in counts if name != 'subscriber' %}
        coalesce({{ name }}_count, 0) as {{ name }}_count,
    {%- endfor %}
    case when is_withheld then 'withheld' end as null_reason,
    case when null_reason is null then coalesce(compared.subscriber_count, 0) end as subscriber_count,
    event_change_pct,
    compared.event_date is null as is_missing,
    coalesce(is_short, false) as is_cut_short,
    greatest(abs(event_change_pct), abs(subscriber_change_pct), 0) > {{ setting('mobility.sudden_change_pct') }}
        as is_sudden_change,
    {{ are_events_simulated() }} as is_simulated
from calendar
left join compared using (event_date)
