-- Grain: scenario, year, sex and age group of the scenario's own area, projected or given.
select scenario_id, area_id, year, sex, age_start, age_width, person_count
from {{ ref('int_projection__cohorts') }}
{{ of_own_area() }}
union all
select scenario_id, area_id, year, sex, age_start, age_width, person_count
from {{ ref('stg_projection__given') }}
inner join {{ ref('int_projection__scenarios') }} using (scenario_id)
where year between base_year and end_year
