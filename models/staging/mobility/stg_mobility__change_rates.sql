select
    cast(area_id as varchar) as area_id,
    cast(year as integer) as year,
    cast(monthly_change_pct as double) as monthly_change_pct
from {{ input('mobility', 'change_rates') }}
