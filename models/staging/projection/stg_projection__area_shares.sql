select
    cast(scenario_id as varchar) as scenario_id,
    {{ years_governed('year') }},
    cast(area_id as varchar) as area_id,
    cast(weight as double) as weight
from {{ input('projection', 'area_shares') }}
