select
    scenario_id,
    area_id,
    year,
    any_value(tfr) as tfr,
    any_value(e0) filter (where sex = 'male') as e0_male,
    any_value(e0) filter (where sex = 'female') as e0_female,
    any_value(assumed_tfr) as assumed_tfr,
    any_value(assumed_e0) filter (where sex = 'male') as assumed_e0_male,
    any_value(assumed_e0) filter (where sex = 'female') as assumed_e0_female,
    any_value(assumed_net_migrant_count) as assumed_net_migrant_count,
    {{ is_scenario_simulated() }}
from {{ ref('int_projection__areas') }}
where not is_remainder and birth_count is not null
group by scenario_id, area_id, year
