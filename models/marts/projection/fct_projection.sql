{{ config(meta={'is_view_if_large': true}) }}

with areas as (
    select *, {{ is_scenario_simulated() }} from {{ ref('int_projection__areas') }}
    where not is_remainder
),

ages as (
    {{ by_projected_age('areas', ['scenario_id', 'year', 'area_id', 'sex', 'reference_date', 'is_simulated']) }}
)

select scenario_id, year, area_id, sex, age_start, age_width, person_count, reference_date, is_simulated
from ages
