-- Grain: census, area of birth, area of residence, sex and age group.
{{ config(materialized='view') }}

select census_id, origin_id as birth_area_id, destination_id as area_id, sex, age_start, age_width, person_count
from {{ ref('int_migration__moves') }}
where question = 'birthplace'
