-- Grain: census or year, area, sex and five-year group, up to an open one.
-- A register can have millions of rows, so all is settled for each series before its ages are read again.
with given as (
    select
        census_id,
        year,
        area_id,
        sex,
        sum(death_count) as death_count,
        sum(death_count) filter (where age_start is not null) as with_age_count,
        count(age_start) > 0 as has_ages,
        count(age_start) > count(age_width) as has_open_group,
        bool_and(age_width = 1 and (age_start % 5 = 0 or age_start = 1)) as has_first_ages_only,
        max(age_start) as last_age,
        {{ five_year_age_below() }} as five_year_age_below
    from {{ ref('stg_estimation__deaths') }}
    group by census_id, year, area_id, sex
),

-- Deaths of unknown sex are shared among the males and the females. Those of both sexes have them already.
by_sex as (
    select
        *,
        sum(death_count) filter (where sex != 'both') over same_area as any_sex_count,
        sum(death_count) filter (where sex in ('male', 'female')) over same_area as known_sex_count,
        if(sex = 'both', 1, coalesce({{ ratio('any_sex_count', 'known_sex_count') }}, 1)) as unknown_sex_factor,
        count_if(sex in ('male', 'female')) over same_area = 2 and bool_and(sex != 'both') over same_area
            as adds_to_both
    from given
    window same_area as (partition by census_id, year, area_id)
    qualify sex != 'unknown'
),

all_sexes as (
    select *, sex as given_sex from by_sex
    union all
    select * replace ('both' as sex), by_sex.sex as given_sex from by_sex
    where adds_to_both
),

-- A table that labels its groups by their first age alone ends in its open group.
ends as (
    select
        *,
        case
            when bool_or(has_open_group) over same_series then min(five_year_age_below) over same_series
            when bool_and(has_first_ages_only) over same_series then max(last_age) over same_series
        end as open_age,
        sum(unknown_sex_factor * death_count) over same_series as all_count,
        sum(unknown_sex_factor * with_age_count) over same_series as all_with_age_count,
        unknown_sex_factor * coalesce({{ ratio('all_count', 'all_with_age_count') }}, 1) as factor
    from all_sexes
    window same_series as (partition by census_id, year, area_id, sex)
    qualify has_ages
),

-- Without an open group, or without one of its parts, a series has no counts.
opened as (
    select
        ends.census_id,
        ends.year,
        parts.area_id,
        ends.sex,
        parts.part_id,
        ends.given_sex,
        ends.factor,
        min(coalesce(ends.open_age, 0)) over same_series as common_open_age,
        count(distinct parts.part_id) over same_series = parts.part_count and common_open_age > 0 as is_whole
    from ends
    inner join {{ ref('int_estimation__parts') }} as parts
        on
            parts.table_name = 'deaths'
            and coalesce(ends.census_id, ends.year::varchar) = parts.period_id
            and ends.area_id = parts.part_id
    window same_series as (partition by ends.census_id, ends.year, parts.area_id, ends.sex)
),

groups as (
    select census_id, year, area_id, sex, age_start // 5 * 5 as group_start, sum(death_count) as death_count
    from {{ ref('stg_estimation__deaths') }}
    where age_start is not null
    group by all
)

select
    opened.census_id,
    opened.year,
    opened.area_id,
    opened.sex,
    common_open_age as open_age,
    {{ five_year_group('group_start', 'common_open_age') }} as age_start,
    sum(death_count * factor) filter (where is_whole) as death_count
from opened
inner join groups
    on
        opened.census_id is not distinct from groups.census_id
        and opened.year is not distinct from groups.year
        and opened.part_id = groups.area_id
        and opened.given_sex = groups.sex
group by all
