select
    cast(area_id as varchar) as area_id,
    {{ first_day('month') }} as month,
    cast(person_count as double) as person_count
from {{ input('mobility', 'resident_baseline') }}
