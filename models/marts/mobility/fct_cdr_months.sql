with inexact_months as (
    select month from {{ ref('int_mobility__inexact_months') }}
),

days as (
    select
        cast(date_trunc('month', event_date) as date) as month,
        count(*) as day_count,
        count(*) filter (where not is_missing) as event_day_count,
        cast(sum(event_count) as bigint) as event_count
    from {{ ref('fct_cdr_days') }}
    group by all
),

subscribers as (
    select month, subscriber_count, true as is_located from {{ ref('int_mobility__homes') }}
    union all
    select {{ month_of_number('month_number') }}, subscriber_count, false
    from {{ ref('stg_mobility__event_homes') }}
    where area_id is null
),

-- In whole percents, as an exact share would give the number of the unlocatable, which may be small.
shares as (
    select
        month,
        coalesce(sum(subscriber_count) filter (where is_located), 0) as located_count,
        round({{ ratio('located_count', 'sum(subscriber_count)', per=100) }}) as locatable_pct
    from subscribers
    group by month
),

months as (
    select events.*, case when not is_gap then shares.locatable_pct end as locatable_pct
    from (
        select *, {{ month_of_number('month_number') }} as month from {{ ref('stg_mobility__event_months') }}
    ) as events
    left join shares using (month)
),

-- The share is of an exact total. Even whole percents give that away where one percent is a small count.
linked as (
    select
        month,
        carried_over_pct,
        carried_over_pct is not null
        and {{ is_small_count('compared_home_count / 100') }}
        and (month in (from inexact_months) or earlier_month in (from inexact_months)) as is_withheld
    from {{ ref('int_mobility__months') }}
)

select
    days.month,
    days.day_count,
    days.event_day_count,
    days.event_count,
    coalesce(months.is_gap, true) as is_gap,
    coalesce(months.is_closed, false) as is_closed,
    months.locatable_pct,
    case
        when months.is_gap is not false then 'gap'
        when locatable_pct is null then 'no_known_cells'
        when linked.is_withheld then 'withheld'
    end as null_reason,
    {{ are_events_simulated() }} as is_simulated,
    case when not linked.is_withheld then linked.carried_over_pct end as carried_over_pct
from days
left join linked using (month)
left join months using (month)
