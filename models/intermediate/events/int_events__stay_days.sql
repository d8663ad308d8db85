-- Grain: subscriber, month and area, with the days on which it was their stay location.
with counts as (
    select subscriber_key, month_number, area_id, count(*) as stay_day_count
    from {{ ref('int_events__stay_locations') }}
    group by subscriber_key, month_number, area_id
)

select counts.*, days.day_count, inactive.subscriber_key is null as is_active
from counts
inner join {{ ref('stg_events__month_days') }} as days on counts.month_number = days.month_number and days.day_index = 0
left join {{ ref('int_events__inactive_subscribers') }} as inactive
    on counts.subscriber_key = inactive.subscriber_key and counts.month_number = inactive.month_number
