select *, {{ is_scenario_simulated() }}
from {{ ref('int_projection__paths') }}
