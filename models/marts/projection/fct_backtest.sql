select * exclude (is_by_age, age_start, age_width)
from {{ ref('int_backtest__cells') }}
where not is_by_age
