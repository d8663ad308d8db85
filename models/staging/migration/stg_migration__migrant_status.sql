select
    cast(census_id as varchar) as census_id,
    cast(area_id as varchar) as area_id,
    cast(question as varchar) as question,
    cast(sex as varchar) as sex,
    cast(category as varchar) as category,
    cast(person_count as double) as person_count
from {{ input('migration', 'migrant_status') }}
