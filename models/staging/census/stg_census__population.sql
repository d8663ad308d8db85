select
    cast(census_id as varchar) as census_id,
    cast(area_id as varchar) as area_id,
    cast(subgroup as varchar) as subgroup,
    cast(sex as varchar) as sex,
    {{ age_group('age') }},
    cast(person_count as double) as person_count
from {{ input('census', 'population') }}
