select
    scenario_id,
    year,
    sex,
    age_start,
    case when age_start < max(age_start) over () then 1 end as age_width,
    mx,
    qx,
    {{ radix() }} * lx as lx,
    {{ radix() }} * person_years as person_years,
    ex,
    {{ is_scenario_simulated() }}
from {{ ref('int_projection__life_tables') }}
{{ of_own_area() }}
