select
    cast(area_id as varchar) as area_id,
    cast(year as integer) as year,
    cast(sex as varchar) as sex,
    {{ age_group('age') }},
    cast(birth_count as double) as birth_count
from {{ input('registers', 'births') }}
