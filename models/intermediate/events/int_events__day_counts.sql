-- Grain: day with events.
with by_cell as (
    select
        seen.day_number,
        sum(seen.event_count) as event_count,
        count(seen.cell_id) as cell_count,
        bit_count(bit_or(seen.hour_mask)) as hour_count,
        sum(case when cells.cell_id is null then seen.event_count else 0 end) as unknown_cell_event_count
    from {{ ref('int_events__cell_days') }} as seen
    left join {{ ref('stg_events__cells') }} as cells
        on seen.cell_id = cells.cell_id and seen.day_number >= cells.first_day and seen.day_number < cells.end_day
    group by seen.day_number
),

located as (
    select day_number, count(*) as subscriber_count
    from {{ ref('int_events__last_events') }}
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
