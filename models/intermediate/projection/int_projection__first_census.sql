-- Grain: census, where a country is named and there are no scenarios. The latest with no obstacle is projected.
{% set oldest_mother = 50 %}

with reach as (
    select
        census_id,
        count(distinct sex) as sex_count,
        max(age_start) as last_age,
        count(distinct age_start // 5) filter (where age_start <= {{ oldest_mother }}) as group_count
    from {{ ref('stg_census__population') }}
    cross join {{ ref('int_reference__country') }}
    where
        sex in ('male', 'female') and subgroup in ('all', 'urban', 'rural')
        and not exists (select 1 from {{ ref('stg_projection__scenarios') }})
    group by census_id
),

judged as (
    select
        census_id,
        census_date,
        country_id,
        case
            when census_date is null then 'it has no date'
            when year(census_date) not between {{ un_first_census_year() }} and {{ un_last_year() }} - 1
                then 'the UN''s figures serve only censuses of {{ un_first_census_year() }} to {{ un_last_year() }}'
            when coalesce(sex_count, 0) < 2 then 'it does not count all males and all females'
            when coalesce(last_age, 0) < {{ oldest_mother }} then 'its ages do not reach {{ oldest_mother }}'
            when group_count <= {{ oldest_mother // 5 }} then 'it lacks single ages or five-year groups'
        end as obstacle
    from {{ ref('dim_census') }}
    semi join {{ ref('int_population__given_totals') }} using (census_id)
    cross join {{ ref('int_reference__country') }}
    left join reach using (census_id)
    where not exists (select 1 from {{ ref('stg_projection__scenarios') }})
)

select
    *,
    obstacle is null and row_number() over (order by obstacle is not null, census_date desc, census_id desc) = 1
        as is_chosen
from judged
