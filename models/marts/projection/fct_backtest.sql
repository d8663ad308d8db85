select * exclude (is_by_age, age_start, age_width), {{ is_scenario_simulated() }}
from {{ ref('int_backtest__cells') }}
where not is_by_age
