select
    cast(scenario_id as varchar) as scenario_id,
    cast(year as integer) as year,
    cast(sex as varchar) as sex,
    {{ age_group('age') }},
    cast(person_count as double) as person_count
from {{ input('projection', 'given_projections') }}
