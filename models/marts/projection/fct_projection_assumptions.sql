select
    scenario_id,
    year,
    measure,
    value,
    {{ is_scenario_simulated() }}
from {{ ref('int_projection__paths') }}
{{ of_own_area() }}
