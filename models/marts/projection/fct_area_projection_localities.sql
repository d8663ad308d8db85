-- Twice the rows of fct_projection, which few loads would read whole.
{{ config(materialized='view') }}

with areas as (
    select *, {{ is_scenario_simulated() }} from {{ ref('int_localities__projected') }}
    where not is_remainder
),

ages as (
    {{ by_projected_age('areas', ['scenario_id', 'year', 'area_id', 'subgroup', 'sex', 'is_simulated']) }}
)

select scenario_id, year, area_id, subgroup, sex, age_start, age_width, person_count, is_simulated
from ages
