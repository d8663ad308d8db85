-- Grain: census or year, area, sex and five-year group, up to an open one.
{% set series = 'census_id, year, area_id, sex' %}

with by_sex as (
    select
        *,
        sum(death_count) filter (where sex != 'both') over same_area as any_sex_count,
        sum(death_count) filter (where sex in ('male', 'female')) over same_area as known_sex_count
    from {{ ref('stg_estimation__deaths') }}
    window same_area as (partition by census_id, year, area_id)
),

-- Deaths of unknown sex are shared among the males and the females. Those of both sexes have them already.
given as (
    select
        {{ series }},
        age_start,
        age_width,
        death_count * case
            when sex = 'both' then 1 else coalesce({{ ratio('any_sex_count', 'known_sex_count') }}, 1)
        end as death_count
    from by_sex
    where sex != 'unknown'
),

all_sexes as (
    select * from given
    union all by name
    select * replace ('both' as sex)
    from given
    window same_area as (partition by census_id, year, area_id)
    qualify count(distinct sex) over same_area = 2 and bool_and(sex != 'both') over same_area
),

-- A table that labels its groups by their first age alone ends in its open group.
ends as (
    select
        {{ series }},
        case
            when
                bool_and(age_width = 1 and (age_start % 5 = 0 or age_start = 1)) and count(age_start) = count(age_width)
                then max(age_start)
            when count(age_start) > count(age_width) then {{ five_year_age_below() }}
        end as open_age,
        {{ ratio('sum(death_count)', 'sum(death_count) filter (where age_start is not null)') }} as unknown_age_factor
    from all_sexes
    group by all
),

parts as (
    select
        all_sexes.* exclude (area_id),
        parts.area_id,
        parts.part_id,
        parts.part_count,
        ends.open_age,
        coalesce(ends.unknown_age_factor, 1) as unknown_age_factor
    from all_sexes
    inner join ends
        on
            (all_sexes.census_id, all_sexes.year) is not distinct from (ends.census_id, ends.year)
            and all_sexes.area_id = ends.area_id
            and all_sexes.sex = ends.sex
    inner join {{ ref('int_estimation__parts') }} as parts
        on
            parts.table_name = 'deaths'
            and coalesce(all_sexes.census_id, all_sexes.year::varchar) = parts.period_id
            and all_sexes.area_id = parts.part_id
    where all_sexes.age_start is not null
),

-- Without an open group, or without one of its parts, a series has no counts.
opened as (
    select
        *,
        min(coalesce(open_age, 0)) over same_series as common_open_age,
        count(distinct part_id) over same_series = part_count and common_open_age > 0 as is_whole
    from parts
    window same_series as (partition by {{ series }})
)

select
    {{ series }},
    common_open_age as open_age,
    {{ five_year_group('opened.age_start', 'common_open_age') }} as age_start,
    sum(death_count * unknown_age_factor) filter (where is_whole) as death_count
from opened
group by all
