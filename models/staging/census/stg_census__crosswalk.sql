select
    cast(census_id as varchar) as census_id,
    cast(area_id as varchar) as area_id,
    cast(common_area_id as varchar) as common_area_id,
    cast(weight as double) as weight
from {{ input('census', 'crosswalk') }}
