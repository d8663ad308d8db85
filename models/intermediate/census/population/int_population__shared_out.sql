-- Grain: series and age group of the males and females of each area that has people of unknown age or sex.
with not_stated as (
    select * from {{ ref('fct_population_not_stated') }}
    where subgroup = 'all' and person_count > 0
),

cells as (
    select series_id, population_id, census_id, area_id, sex, age_start, age_width, ages.person_count
    from {{ ref('int_population__series') }}
    semi join not_stated using (census_id, area_id)
    inner join {{ ref('int_population__ages') }} as ages using (series_id)
    where subgroup = 'all' and sex != 'both'
),

sources as (
    select distinct population_id, census_id, given_area_id as area_id, given_subgroup as subgroup
    from {{ ref('int_population__series_parts') }}
    semi join cells using (population_id)
    where sex = 'both' and given_sex != 'both'
),

unknown_sex as (
    select population_id, age_start, age_width, sum(person_count) as person_count
    from {{ ref('stg_census__population') }}
    inner join sources using (census_id, area_id, subgroup)
    where sex = 'unknown' and age_start is not null
    group by all
),

of_unknown_sex as (
    select
        cells.series_id,
        cells.age_start,
        {{ ratio('unknown_sex.person_count * cells.person_count', 'sum(cells.person_count) over same_ages') }}
            as added_count
    from unknown_sex
    inner join cells
        on
            unknown_sex.population_id = cells.population_id
            and cells.age_start < {{ age_end('unknown_sex.age_start', 'unknown_sex.age_width') }}
            and unknown_sex.age_start < {{ age_end('cells.age_start', 'cells.age_width') }}
    window same_ages as (partition by unknown_sex.population_id, unknown_sex.age_start, unknown_sex.age_width)
),

-- First unknown sex, within each age.
by_age as (
    select cells.*, cells.person_count + coalesce(added.added_count, 0) as with_sexes_count
    from cells
    left join (select series_id, age_start, sum(added_count) as added_count from of_unknown_sex group by all) as added
        using (series_id, age_start)
),

-- Then unknown age, within each sex.
by_sex as (
    select
        by_age.*,
        with_sexes_count
        * (1 + coalesce({{ ratio('not_stated.person_count', 'sum(with_sexes_count) over same_sex') }}, 0))
            as with_ages_count
    from by_age
    left join not_stated using (census_id, area_id, sex)
    window same_sex as (partition by series_id)
),

everybody as (
    select census_id, area_id, sum(person_count) as not_stated_count
    from not_stated
    where sex = 'both'
    group by all
)

-- Then all who are left, among everybody.
select
    series_id,
    age_start,
    with_ages_count * coalesce({{ ratio(
        'sum(person_count) over same_area + not_stated_count', 'sum(with_ages_count) over same_area'
    ) }}, 1) as person_count
from by_sex
left join everybody using (census_id, area_id)
window same_area as (partition by population_id)
