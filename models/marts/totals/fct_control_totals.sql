{# Sums of floating-point numbers differ by less than this many people. #}
{% set float_error = 0.001 %}

with everybody as (
    select census_id, area_id, subgroup, sex, person_count from {{ ref('fct_population') }}
    union all
    select census_id, area_id, subgroup, sex, person_count from {{ ref('fct_population_not_stated') }}
),

of_areas as (
    select census_id, area_id, sex, sum(person_count) as counted_count
    from everybody
    where subgroup = 'all'
    group by all
),

-- Where no area has that name, Total is the sum of those at the top.
counted as (
    select * from of_areas
    union all
    select census_id, 'Total' as area_id, sex, sum(counted_count) as counted_count
    from of_areas
    inner join {{ ref('dim_census_area') }} as areas using (census_id, area_id)
    where areas.depth = 0 and 'Total' not in (select known.area_id from {{ ref('dim_area') }} as known)
    group by all
)

select
    census_id,
    area_id,
    sex,
    control_count,
    coalesce(counted_count, 0) as counted_count,
    control_count - tolerated_count - {{ float_error }} as min_count,
    control_count + tolerated_count + {{ float_error }} as max_count,
    {{ is_simulated() }}
from {{ ref('stg_census__control_totals') }}
left join counted using (census_id, area_id, sex)
