select
    cast(scenario_id as varchar) as scenario_id,
    {{ years_governed('year') }},
    cast(measure as varchar) as measure,
    cast(value as double) as value,
    cast(path as varchar) as path,
    cast(lower_asymptote as double) as lower_asymptote,
    cast(upper_asymptote as double) as upper_asymptote,
    {{ source_place('assumptions') }} as source_place
from {{ input('projection', 'assumptions') }}
