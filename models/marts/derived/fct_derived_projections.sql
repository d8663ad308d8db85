{{ config(meta={'is_view_if_large': true}) }}

select
    scenario_id,
    series_id,
    area_id,
    year,
    sex,
    {{ age_label() }} as age,
    derived_count,
    age_start,
    age_width,
    case when derived_count is null then 'ages_too_coarse' end as null_reason,
    {{ is_scenario_simulated() }}
from {{ ref('int_derived__counts') }}
