select
    cast(census_id as varchar) as census_id,
    cast(birth_area_id as varchar) as birth_area_id,
    cast(area_id as varchar) as area_id,
    cast(sex as varchar) as sex,
    {{ age_group('age') }},
    cast(person_count as double) as person_count
from {{ input('migration', 'birthplace') }}
