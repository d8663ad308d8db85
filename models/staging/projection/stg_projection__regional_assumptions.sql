select
    cast(scenario_id as varchar) as scenario_id,
    cast(area_id as varchar) as area_id,
    {{ years_governed('year') }},
    cast(tfr as double) as tfr,
    cast(e0_male as double) as e0_male,
    cast(e0_female as double) as e0_female,
    cast(e0 as double) as e0,
    cast(net_migrant_count as double) as net_migrant_count
from {{ input('projection', 'regional_assumptions') }}
