select
    cast(area_id as varchar) as area_id,
    cast(year as integer) as year,
    cast(sims_per_user as double) as sims_per_user
from {{ input('mobility', 'sims_per_user') }}
