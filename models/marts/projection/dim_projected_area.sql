select scenario_id, area_id, method, {{ is_scenario_simulated() }}, parent_id
from {{ ref('int_projection__area_members') }}
semi join {{ ref('int_projection__areas') }} using (scenario_id, area_id, is_remainder)
where not is_remainder
