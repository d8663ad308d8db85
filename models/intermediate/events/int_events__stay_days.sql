-- Grain: subscriber, month and area, with the days on which it was their stay location.
with counts as (
    select subscriber_key, month_number, area_id, cast(sum(stay_day_count) as bigint) as stay_day_count, day_count
    from {{ ref('int_events__stay_locations') }}
    group by subscriber_key, month_number, area_id, day_count
)

select counts.*, inactive.subscriber_key is null as is_active
from counts
left join {{ ref('int_events__inactive_subscribers') }} as inactive
    on counts.subscriber_key = inactive.subscriber_key and counts.month_number = inactive.month_number
where counts.stay_day_count > 0
