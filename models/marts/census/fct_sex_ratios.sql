{{ view_if_large() }}

select * exclude (place_id), {{ is_simulated() }}
from {{ ref('int_accuracy__sex_ratios') }}
