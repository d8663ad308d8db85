select
    variant,
    rate_set_id,
    first_census_id,
    second_census_id,
    area_id,
    year,
    sex,
    age_start,
    {{ five_year_width('age_start', 'open_age') }} as age_width,
    survival_ratio,
    expected_count,
    mid_period_count,
    case when mothers_birth_count is not null then cells.asfr end as asfr,
    mothers_birth_count,
    case when age_start = 0 then cells.sex_ratio_at_birth end as sex_ratio_at_birth,
    newborn_count,
    age_start = 0 and surviving_birth_count is not null as is_given,
    case
        when expected_count is not null then null
        when survival_ratio is null then 'life_table_missing'
        when age_start < 5 * step then 'births_unknown'
        else 'ages_missing'
    end as null_reason,
    {{ is_pair_simulated() }}
from {{ ref('int_migration__residual_cells') }} as cells
inner join {{ ref('int_migration__expected') }} using (case_id, step, sex, age_start)
