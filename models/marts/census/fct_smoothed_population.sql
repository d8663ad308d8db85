{{ view_if_large() }}

select * exclude (series_id), {{ is_simulated() }}
from {{ ref('int_smoothing__groups') }}
