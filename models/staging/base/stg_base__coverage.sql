select
    cast(census_id as varchar) as census_id,
    cast(area_id as varchar) as area_id,
    cast(sex as varchar) as sex,
    {{ age_group('age') }},
    cast(net_undercount_pct as double) as net_undercount_pct,
    {{ source_place('coverage') }} as place
from {{ input('base', 'coverage') }}
