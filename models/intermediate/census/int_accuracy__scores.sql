-- Grain: place, purpose, method, first age, sex and score. The United Nations (1952) age-sex accuracy index.
-- Groups are cut to the range first: a ratio counts only if all the groups behind it are inside.
{% set range = 'place_id, purpose, method, is_default_range, age_from, age_to' %}

with ranges as (
    select * from {{ ref('int_accuracy__ranges') }}
),

age_ratio_scores as (
    select
        {{ range }},
        series.sex,
        'age_ratio_score' as index_name,
        case when not has_groups then 'five_year_groups_missing' else min(ratios.null_reason) end as null_reason,
        avg(abs(ratios.deviation_points)) as value
    from ranges
    inner join {{ ref('int_population__series') }} as series using (place_id)
    left join (select * rename (method as ratio_method) from {{ ref('int_accuracy__age_ratios') }}) as ratios
        on
            series.series_id = ratios.series_id
            and ranges.method = ratios.ratio_method
            and ratios.age_start between ranges.age_from + 5 and ranges.age_to - 9
    group by {{ range }}, has_groups, series.sex
),

sex_ratio_scores as (
    select
        ranges.* exclude (has_each_sex, has_groups),
        'both' as sex,
        'sex_ratio_score' as index_name,
        case
            when not has_each_sex then 'male_or_female_missing'
            when not has_groups then 'five_year_groups_missing'
            else min(ratios.null_reason)
        end as null_reason,
        avg(abs(ratios.difference_points)) filter (where ratios.age_start > ranges.age_from) as value
    from ranges
    left join {{ ref('int_accuracy__sex_ratios') }} as ratios
        on
            ranges.place_id = ratios.place_id
            and ranges.method = ratios.method
            and ratios.age_start between ranges.age_from and ranges.age_to
    group by ranges.place_id, ranges.method, purpose, is_default_range, age_from, age_to, has_each_sex, has_groups
),

scores as (
    select * from age_ratio_scores
    union all by name
    select * from sex_ratio_scores
),

joint_scores as (
    select
        {{ range }},
        'both' as sex,
        'un_joint_score' as index_name,
        first(parts.null_reason order by parts.null_reason is null, parts.index_name desc, parts.sex) as null_reason,
        sum(parts.value * case parts.index_name when 'sex_ratio_score' then 3 else 1 end) as value
    from scores as parts
    where parts.index_name = 'sex_ratio_score' or parts.sex != 'both'
    group by {{ range }}
)

select * replace (case when null_reason is null then value end as value)
from (
    select * from scores
    union all by name
    select * from joint_scores
) as all_scores
