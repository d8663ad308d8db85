with survival as (
    select
        variant,
        first_census_id,
        area_id,
        subgroup,
        sex,
        {{ ratio(complete_sum('second_count'), complete_sum('first_count')) }} as survival_ratio
    from {{ ref('fct_cohort_survival') }}
    group by all
),

pairs as (
    select * rename (first_person_count as first_count, second_person_count as second_count)
    from {{ ref('int_intercensal__pairs') }}
    {{ join_growth_variants() }}
)

select
    variant,
    first_census_id,
    second_census_id,
    area_id,
    subgroup,
    sex,
    first_count,
    second_count,
    years as interval_years,
    {{ growth_pct('first_count', 'second_count', 'years') }} as growth_pct,
    survival.survival_ratio,
    case when sex = 'both' then second_sex_ratio - first_sex_ratio end as sex_ratio_change_points,
    coalesce(
        {{ growth_null_reason('first_count', 'second_count') }},
        case when survival.survival_ratio is null then 'five_year_groups_missing' end
    ) as null_reason,
    {{ is_pair_simulated() }},
    flag
from pairs
left join survival using (variant, first_census_id, area_id, subgroup, sex)
