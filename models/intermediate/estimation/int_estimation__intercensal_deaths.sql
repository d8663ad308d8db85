-- Grain: pair of censuses, area, sex and five-year group, with the deaths of an average year between them.
{% set pair = 'first_census_id, second_census_id, area_id, sex' %}

-- Where a part of a common area has deaths of its own, those under the common area's name are not all of its deaths.
with divided as (
    select common_area_id as area_id
    from {{ ref('int_intercensal__crosswalk') }} as crosswalk
    semi join {{ ref('stg_estimation__deaths') }} using (area_id)
    where crosswalk.area_id != common_area_id
),

pairs as (
    select {{ pair }}, first_unit_id, interval_years, open_age, {{ decimal_year('census_date') }} as first_year
    from {{ ref('int_intercensal__pairs') }}
    anti join divided using (area_id)
    inner join {{ ref('dim_census') }} on first_census_id = census_id
    where subgroup = 'all'
),

-- A registered year counts for as much of it as lies between the censuses.
periods as (
    select
        pairs.*,
        deaths.census_id,
        deaths.year,
        deaths.open_age as death_open_age,
        deaths.age_start as death_age,
        deaths.death_count,
        case
            when deaths.year is null then 1
            else least(deaths.year + 1, first_year + interval_years) - greatest(deaths.year, first_year)
        end as weight
    from pairs
    inner join {{ ref('int_estimation__deaths') }} as deaths using (area_id, sex)
    where deaths.census_id in (first_census_id, second_census_id) or (deaths.year is not null and weight > 0)
    qualify deaths.year is not null or count(deaths.year) over (partition by first_unit_id) = 0
),

extents as (
    select
        first_unit_id,
        least(min(open_age), min(death_open_age)) as common_open_age,
        sum(weight) filter (where death_age = 0) as total_weight
    from periods
    group by all
),

people as (
    select
        first_unit_id,
        {{ five_year_group('groups.age_start', 'common_open_age') }} as age_start,
        {{ complete_sum('first_count') }} as first_count,
        {{ complete_sum('second_count') }} as second_count
    from {{ ref('int_intercensal__groups') }} as groups
    inner join extents using (first_unit_id)
    group by all
),

-- A census's deaths give rates, which are applied to the people of the whole interval.
weighted as (
    select
        first_unit_id,
        age_start,
        case when bool_and(year is null) then 'census' else 'registration' end as death_source,
        max(total_weight) as total_weight,
        {{ complete_sum("""weight / total_weight * death_count * case
            when year is not null then 1
            else sqrt(first_count * second_count) / nullif(if(census_id = first_census_id, first_count, second_count), 0)
        end""") }} as death_count
    from periods
    inner join extents using (first_unit_id)
    inner join people using (first_unit_id)
    where people.age_start = {{ five_year_group('death_age', 'common_open_age') }}
    group by first_unit_id, age_start
)

select
    {{ pair }},
    interval_years,
    age_start,
    first_count,
    second_count,
    weighted.death_count,
    max(death_source) over (partition by first_unit_id) as death_source,
    coalesce(weighted.death_source = 'registration' and total_weight < interval_years - 0.01, false)
        as has_years_missing
from pairs
inner join people using (first_unit_id)
left join weighted using (first_unit_id, age_start)
