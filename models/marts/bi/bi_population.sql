with summable as (
    select census_id, area_id, sex
    from (select distinct census_id, area_id, sex from {{ ref('fct_population') }} where subgroup = 'all') as series
    semi join {{ ref('int_population__finest_areas') }} using (census_id, area_id)
    qualify {{ is_sex_summable('census_id, area_id') }}
)

select
    census_id,
    censuses.census_name,
    censuses.census_date,
    areas.area_id,
    areas.area_name,
    areas.level_name,
    areas.level_0_name,
    areas.level_1_name,
    areas.level_2_name,
    areas.level_3_name,
    population.sex,
    population.age_start,
    {{ age_label('population.age_start', 'population.age_width') }} as age_label,
    {{ five_year_label('population.age_start', 'population.age_width') }} as age_group,
    population.person_count,
    population.is_simulated
from {{ ref('fct_population') }} as population
semi join summable using (census_id, area_id, sex)
inner join {{ ref('dim_census') }} as censuses using (census_id)
inner join {{ ref('dim_area_path') }} as areas using (area_id)
where subgroup = 'all'
