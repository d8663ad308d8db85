select
    cast(scenario_id as varchar) as scenario_id,
    {{ years_governed('year') }},
    cast(sex as varchar) as sex,
    {{ age_group('age') }},
    cast(net_count as double) as net_count
from {{ input('projection', 'net_migration') }}
