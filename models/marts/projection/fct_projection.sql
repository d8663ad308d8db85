with by_sex as (
    select * from {{ ref('int_projection__national') }}
    union all by name
    select * exclude (is_remainder) from {{ ref('int_projection__areas') }}
    where not is_remainder
),

all_sexes as (
    select * from by_sex
    union all by name
    select scenario_id, year, area_id, 'both' as sex, age_start, age_width, sum(person_count) as person_count
    from by_sex
    group by all
)

select
    all_sexes.scenario_id,
    all_sexes.year,
    all_sexes.area_id,
    all_sexes.sex,
    all_sexes.age_start,
    all_sexes.age_width,
    all_sexes.person_count,
    cast(scenarios.census_date + to_years(all_sexes.year - scenarios.base_year) as date) as reference_date,
    {{ is_scenario_simulated() }}
from all_sexes
inner join {{ ref('int_projection__scenarios') }} as scenarios using (scenario_id)
