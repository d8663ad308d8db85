with remainders as (
    select * from {{ ref('int_projection__areas') }}
    where is_remainder and sex != 'both'
)

select *, {{ is_scenario_simulated() }}
from ({{ by_projected_age('remainders', ['scenario_id', 'year', 'area_id', 'sex']) }}) as ages
