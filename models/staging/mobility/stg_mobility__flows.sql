select
    {{ first_day('month') }} as month,
    cast(origin_id as varchar) as origin_id,
    cast(destination_id as varchar) as destination_id,
    cast(subscriber_count as bigint) as subscriber_count,
    cast(is_simulated as boolean) as is_simulated
from {{ input('mobility', 'cdr_flows') }}
