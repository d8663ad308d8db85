-- Grain: scenario, year and projected area, with its people.
select scenario_id, year, area_id, sum(person_count) as person_count
from {{ ref('fct_projection') }}
where sex = 'both'
group by scenario_id, year, area_id
