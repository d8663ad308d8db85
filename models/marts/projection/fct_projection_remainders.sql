select
    scenario_id,
    year,
    area_id,
    sex,
    age_start,
    age_width,
    person_count,
    {{ is_scenario_simulated() }}
from {{ ref('int_projection__areas') }}
where is_remainder
