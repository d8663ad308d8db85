-- Grain: subscriber and day, with the cell of the day's last event at a known cell (Flowminder 2025, section 1.1).
{% set cell_limit = 2 ** 24 %}

with days as (
    select
        subscriber_hash,
        day_number,
        {{ carried('subscriber_id') }} as subscriber_id,
        max((utc_micros - day_number * 86400000000) * {{ cell_limit }} + cell_rank) as time_and_cell
    from {{ ref('int_events__placed') }}
    where has_subscriber and day_number is not null
    group by all
)

select
    coalesce(known.subscriber_key, {{ lasting_hash('days.subscriber_id') }}) as subscriber_key,
    days.day_number,
    -- Not a remainder: east of Greenwich, a day's first times are negative.
    days.time_and_cell & {{ cell_limit - 1 }} as last_cell_rank,
    case when known.subscriber_key is null then days.subscriber_hash end as new_subscriber_hash
from days
left join {{ ref('stg_events__subscribers') }} as known on days.subscriber_hash = known.subscriber_hash
where days.time_and_cell is not null
