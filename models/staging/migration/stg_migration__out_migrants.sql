select
    cast(census_id as varchar) as census_id,
    cast(area_id as varchar) as area_id,
    cast(stream as varchar) as stream,
    cast(person_count as double) as out_count
from {{ input('migration', 'out_migrants') }}
