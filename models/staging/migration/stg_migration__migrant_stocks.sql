select
    cast(census_id as varchar) as census_id,
    cast(area_id as varchar) as area_id,
    cast(sex as varchar) as sex,
    cast(in_count as double) as in_count,
    cast(out_count as double) as out_count
from {{ input('migration', 'migrant_stocks') }}
