select
    {{ first_day('month') }} as month,
    cast(area_id as varchar) as area_id,
    cast(subscriber_count as bigint) as subscriber_count,
    cast(is_simulated as boolean) as is_simulated
from {{ input('mobility', 'cdr_homes') }}
