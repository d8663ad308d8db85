select * exclude (is_by_age), {{ is_scenario_simulated() }}
from {{ ref('int_backtest__cells') }}
where is_by_age
