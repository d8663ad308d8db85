with indicators as (
    select * from {{ ref('int_projection__structure') }}
    union all by name
    select * from {{ ref('int_projection__vital_rates') }}
)

select
    scenario_id,
    year,
    area_id,
    sex,
    indicator_name,
    value,
    case
        when value is not null then null
        when indicator_name = 'doubling_years' then 'not_growing'
        when max(value) filter (where indicator_name = 'person_count') over same_people = 0 then 'nobody_in_range'
        when indicator_name in ('mean_age_of_childbearing', 'sex_ratio') then 'nobody_in_range'
        else 'ages_too_coarse'
    end as null_reason,
    {{ is_scenario_simulated() }}
from indicators
window same_people as (partition by scenario_id, year, area_id, sex)
