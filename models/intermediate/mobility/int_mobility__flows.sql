-- Grain: month, origin and destination. Subscribers whose home changed; those who stayed are not a flow.
select
    month,
    origin_id,
    destination_id,
    cast(sum(subscriber_count) as bigint) as subscriber_count,
    bool_or(is_simulated) as is_simulated
from {{ ref('stg_mobility__flows') }}
where origin_id != destination_id
group by all
