-- Grain: subscriber and day. The area of the place in which most of the last seven days ended.
-- Later days are higher bits, so the window itself settles a tie in favour of the place seen most recently.
with windows as (
    select
        sightings.subscriber_key,
        sightings.month_number,
        sightings.area_id,
        days.day_index,
        {{ seven_day_window('sightings.day_mask', 'days.day_index') }} as seen_days
    from {{ ref('int_events__sightings') }} as sightings
    inner join {{ ref('stg_events__month_days') }} as days on sightings.month_number = days.month_number
)

select
    subscriber_key,
    month_number,
    day_index,
    max_by(area_id, cast(bit_count(seen_days) as integer) * 128 + seen_days) as area_id
from windows
where seen_days > 0
group by subscriber_key, month_number, day_index
