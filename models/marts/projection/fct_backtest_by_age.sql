select * exclude (is_by_age)
from {{ ref('int_backtest__cells') }}
where is_by_age
