select
    cast(area_id as varchar) as area_id,
    cast(year as integer) as year,
    cast(direction as varchar) as direction,
    cast(kind as varchar) as kind,
    cast(sex as varchar) as sex,
    {{ age_group('age') }},
    cast(mover_count as double) as mover_count
from {{ input('registers', 'moves') }}
