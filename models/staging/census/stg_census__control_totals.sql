select
    cast(census_id as varchar) as census_id,
    cast(area_id as varchar) as area_id,
    cast(sex as varchar) as sex,
    cast(person_count as double) as person_count,
    cast(tolerance as double) as tolerance
from {{ input('census', 'control_totals') }}
