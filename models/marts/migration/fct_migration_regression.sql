select * exclude (terms), {{ is_simulated() }}
from {{ ref('int_migration__regressions') }}
