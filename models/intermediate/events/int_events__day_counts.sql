-- Grain: day with events.
with by_cell as (
    select
        day_number,
        sum(event_count) as event_count,
        count(cell_id) as cell_count,
        bit_count(bit_or(hour_mask)) as hour_count,
        sum(case when is_known then 0 else event_count end) as unknown_cell_event_count
    from {{ ref('int_events__cell_days') }}
    group by day_number
),

located as (
    select day_number, count(*) as subscriber_count
    from {{ ref('int_events__subscriber_days') }}
    group by day_number
)

select
    by_cell.*,
    coalesce(located.subscriber_count, 0) as subscriber_count,
    coalesce(duplicates.duplicated_row_count, 0) as duplicated_row_count,
    coalesce(duplicates.surplus_row_count, 0) as surplus_row_count
from by_cell
left join located on by_cell.day_number = located.day_number
left join {{ ref('int_events__duplicates') }} as duplicates on by_cell.day_number = duplicates.day_number
