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
),

sex_ratios as (
    select place_id, {{ sex_ratio('male_count', 'female_count') }} as sex_ratio
    from {{ ref('int_population__places') }}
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
    case when sex = 'both' then later.sex_ratio - earlier.sex_ratio end as sex_ratio_change_points,
    coalesce(
        {{ growth_null_reason('first_count', 'second_count') }},
        case when survival.survival_ratio is null then 'five_year_groups_missing' end
    ) as null_reason
from pairs
left join survival using (variant, first_census_id, area_id, subgroup, sex)
inner join sex_ratios as earlier on pairs.first_place_id = earlier.place_id
inner join sex_ratios as later on pairs.second_place_id = later.place_id
