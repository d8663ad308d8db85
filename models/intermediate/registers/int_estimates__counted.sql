-- Grain: census, area of the estimates, member and sex, with its people by age: from the adjusted base if there is one.
with adjusted as (
    select
        census_id,
        area_id,
        sex,
        list(age_start order by age_start) as age_starts,
        list(person_count order by age_start) as person_counts
    from {{ ref('fct_base_population') }}
    group by census_id, area_id, sex
    qualify {{ is_sex_summable('census_id, area_id') }}
),

people as (
    select * from adjusted
    union all by name
    select * from {{ ref('int_population__everybody') }}
    anti join {{ ref('fct_base_totals') }} using (census_id, area_id)
)

select members.census_id, areas.area_number, members.member_id, members.weight, people.sex, age_starts, person_counts
from {{ ref('int_estimates__members') }} as members
inner join {{ ref('int_estimates__areas') }} as areas using (area_id)
inner join people on members.census_id = people.census_id and members.member_id = people.area_id
