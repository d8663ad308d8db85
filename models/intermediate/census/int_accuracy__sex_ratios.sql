-- Grain: place (census, area and subgroup), method and five-year group that the method defines.
with by_sex as (
    select
        series.place_id,
        groups.method,
        groups.age_start,
        groups.age_width,
        max(groups.person_count) filter (where series.sex = 'male') as male_count,
        max(groups.person_count) filter (where series.sex = 'female') as female_count
    from {{ ref('int_smoothing__series') }} as groups
    inner join {{ ref('int_population__series') }} as series using (series_id)
    where groups.is_defined and series.sex != 'both'
    group by all
    having count(*) = 2
),

ratios as (
    select *, {{ sex_ratio('male_count', 'female_count') }} as sex_ratio
    from by_sex
)

select
    *,
    sex_ratio - lag(sex_ratio) over (partition by place_id, method order by age_start) as difference_points,
    case
        when male_count + female_count is null then 'ages_missing'
        when female_count = 0 then 'empty_age_group'
    end as null_reason
from ratios
