select
    cast(area_id as varchar) as area_id,
    cast(rate_set_id as varchar) as rate_set_id,
    {{ years_governed('year') }},
    cast(measure as varchar) as measure,
    cast(value as double) as value
from {{ input('migration', 'area_assumptions') }}
