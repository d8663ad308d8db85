-- Grain: subscriber and day. The place of the day's last event at a known cell (Flowminder 2025, section 1.1).
-- Of two events at one instant, that of the greater cell_id is the later. Time and cell are packed into one number.
{% set cell_limit = 2 ** 24 %}

with events as (
    select * from {{ ref('int_events__readable') }}
),

cells as (
    select * from {{ ref('stg_events__cells') }}
),

latest as (
    select
        events.subscriber_hash,
        events.day_number,
        max(
            (events.utc_micros - (events.day_number - 1) * 86400000000) * {{ cell_limit }} + cells.cell_rank
        ) % {{ cell_limit }} as cell_rank
    from events
    inner join cells
        on events.cell_id = cells.cell_id and events.day_number >= cells.first_day and events.day_number < cells.end_day
    group by events.subscriber_hash, events.day_number
),

subscribers as (
    select subscriber_hash, {{ lasting_hash('any_value(subscriber_id)') }} as subscriber_key
    from events
    group by subscriber_hash
)

select subscribers.subscriber_key, latest.day_number, cells.place_id, cells.area_id
from latest
inner join subscribers on latest.subscriber_hash = subscribers.subscriber_hash
inner join cells on latest.cell_rank = cells.cell_rank
