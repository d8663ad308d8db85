select
    scenario_id,
    year,
    age_start,
    asfr,
    1 as age_width,
    {{ is_scenario_simulated() }}
from {{ ref('int_projection__fertility') }}
{{ of_own_area() }}
semi join {{ ref('int_projection__birth_patterns') }} using (scenario_id)
