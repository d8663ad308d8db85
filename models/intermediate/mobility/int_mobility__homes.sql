-- Grain: month and area. Subscribers whose home it was.
select month, area_id, cast(sum(subscriber_count) as bigint) as subscriber_count, bool_or(is_simulated) as is_simulated
from {{ ref('stg_mobility__homes') }}
group by all
