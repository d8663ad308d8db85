select
    cast(census_id as varchar) as census_id,
    cast(area_id as varchar) as area_id
from {{ input('census', 'absent_areas') }}
