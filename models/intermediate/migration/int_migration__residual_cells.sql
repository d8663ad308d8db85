-- Grain: case, step, sex and five-year group, with both censuses and the rates of the step.
with counts as (
    select
        steps.*,
        groups.sex,
        groups.interval_years,
        least(groups.age_start, steps.open_age) as age_start,
        {{ complete_sum('groups.first_count') }} as first_count,
        {{ complete_sum('groups.second_count') }} as second_count,
        {{ complete_sum('groups.aligned_count') }} as aligned_count
    from {{ ref('int_migration__residual_steps') }} as steps
    inner join {{ ref('int_intercensal__groups') }} as groups using (area_id, first_census_id, second_census_id)
    where groups.subgroup = 'all' and groups.sex != 'both'
    group by all
),

survival as (
    select * exclude (interval_years) rename (end_year as year)
    from {{ ref('int_migration__survival') }}
    where interval_years = 5
)

select
    counts.*,
    survival.survival_ratio,
    case
        -- The open group's women cannot be told from those past childbearing.
        when age_start = open_age and open_age < 50 then null
        when fertility.asfr is not null then fertility_factor * fertility.asfr
        when age_start not between 15 and 49 then 0
    end as asfr,
    case sex when 'male' then surviving_births_male else surviving_births_female end as surviving_birth_count
from counts
left join survival using (life_table_id, sex, year, open_age, age_start)
left join {{ ref('int_migration__fertility') }} as fertility using (fertility_id, year, age_start)
