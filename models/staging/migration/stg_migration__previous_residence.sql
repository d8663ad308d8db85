select
    cast(census_id as varchar) as census_id,
    cast(years_ago as integer) as years_ago,
    cast(previous_area_id as varchar) as previous_area_id,
    cast(area_id as varchar) as area_id,
    cast(sex as varchar) as sex,
    {{ age_group('age') }},
    cast(person_count as double) as person_count
from {{ input('migration', 'previous_residence') }}
