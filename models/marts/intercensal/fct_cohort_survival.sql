with groups as (
    select * from {{ ref('int_intercensal__groups') }}
    where open_age >= cohort_years
),

cohorts as (
    select
        first_unit_id,
        least(age_start + cohort_years, open_age) as age_start,
        {{ complete_sum('first_count') }} as first_count
    from groups
    group by all
),

followed as (
    select
        groups.* exclude (first_count),
        cohorts.first_count,
        variants.*
    from groups
    inner join cohorts using (first_unit_id, age_start)
    cross join lateral (
        values
        ('textbook', aligned_count, cohort_years - interval_years),
        ('tekpli2013', second_count, 0)
    ) as variants (variant, survivor_count, shift_years)
)

select
    variant,
    first_census_id,
    second_census_id,
    area_id,
    subgroup,
    sex,
    age_start - cohort_years as age_start,
    age_width,
    cohort_years,
    shift_years,
    first_count,
    survivor_count as second_count,
    {{ ratio('survivor_count', 'first_count') }} as survival_ratio,
    case
        when first_count + survivor_count is null then 'ages_missing'
        when first_count = 0 then 'empty_age_group'
    end as null_reason,
    {{ is_pair_simulated() }},
    flag
from followed
