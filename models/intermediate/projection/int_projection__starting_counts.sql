-- Grain: census, whether it is taken as adjusted, and area, with the people that a projection starts from.
{{ config(materialized='ephemeral') }}

select census_id, false as is_adjusted, area_id, person_count, male_count, female_count, remainder_count
from {{ ref('dim_census_area') }}
union all
select census_id, true, area_id, person_count, male_count, female_count, remainder_count
from {{ ref('fct_base_totals') }}
