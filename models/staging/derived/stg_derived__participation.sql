select
    cast(series_id as varchar) as series_id,
    cast(area_id as varchar) as area_id,
    cast(year as integer) as year,
    cast(sex as varchar) as sex,
    {{ age_group('age') }},
    cast(rate as double) as rate
from {{ input('derived', 'participation') }}
