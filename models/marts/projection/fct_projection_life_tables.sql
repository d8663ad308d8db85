select
    * exclude (hazard, ax, dx) replace (100000 * lx as lx, 100000 * person_years as person_years),
    case when age_start < max(age_start) over () then 1 end as age_width,
    {{ is_scenario_simulated() }}
from {{ ref('int_projection__life_tables') }}
