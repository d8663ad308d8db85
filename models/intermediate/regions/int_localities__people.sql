-- Grain: scenario, year, area or remainder that has an urban share, and sex, with a list of its people by age group.
{{ config(materialized='view') }}

select scenario_id, year, area_id, is_remainder, sex, person_counts
from {{ ref('int_projection__areas') }}
semi join {{ ref('int_localities__areas') }} using (scenario_id, area_id, is_remainder)
where sex != 'both'
