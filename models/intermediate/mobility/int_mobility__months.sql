-- Grain: month from the first with homes to the last.
with located as (
    select month, sum(subscriber_count) as home_count
    from {{ ref('int_mobility__homes') }}
    group by month
),

calendar as (
    select cast(unnest(generate_series(min(month), max(month), interval 1 month)) as date) as month
    from located
),

event_months as (
    select *, {{ month_of_number('month_number') }} as month
    from {{ ref('stg_mobility__event_months') }}
    left join {{ ref('stg_mobility__event_carry_overs') }} using (month_number)
    where not is_gap
),

paired as (
    select
        month,
        located.home_count,
        max(located.month) over earlier_months as earlier_month,
        arg_max(located.home_count, located.month) over earlier_months as earlier_home_count
    from calendar
    left join located using (month)
    window earlier_months as (order by month rows between unbounded preceding and 1 preceding)
),

assessed as (
    select
        month,
        earlier_month,
        home_count is not null as has_homes,
        -- The smaller month, so that an operator who wins or loses customers is not taken for one who renames them.
        least(home_count, earlier_home_count) as compared_home_count,
        round(100 * event_months.subscriber_count / compared_home_count) as carried_share_pct,
        case
            when earlier_month is null then 'first_month'
            when month in (select given.month from {{ ref('stg_mobility__flows') }} as given) then null
            when not has_homes or not event_months.has_relocations then 'gap'
            when event_months.month is null and earlier_month + interval 1 month != month then 'gap'
            when carried_share_pct < {{ setting('mobility.min_carried_over_pct') }} then 'subscribers_changed'
        end as flow_null_reason
    from paired
    left join event_months using (month)
)

select
    month,
    earlier_month,
    has_homes,
    compared_home_count,
    case when carried_share_pct > 100 then 100 else carried_share_pct end as carried_over_pct,
    flow_null_reason
from assessed
