select
    cast(census_id as varchar) as census_id,
    cast(area_id as varchar) as area_id,
    cast(sex as varchar) as sex,
    cast(person_count as double) as control_count,
    coalesce(cast(tolerance as double), 0) as tolerated_count
from {{ input('census', 'control_totals') }}
