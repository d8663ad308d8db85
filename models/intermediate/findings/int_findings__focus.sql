-- Grain: census of the area that findings are about, which is the largest at the top. Samples are left out.
with tops as (
    select area_id, census_id, coalesce(person_count, male_count, female_count) as counted, person_count, sex_ratio
    from {{ ref('dim_area') }}
    left join (select * from {{ ref('fct_population_totals') }} where subgroup = 'all') as totals using (area_id)
    where depth = 0
)

select
    area_id,
    census_id,
    census_date,
    {{ census_in_words() }} as census_year,
    person_count,
    sex_ratio,
    coalesce(is_simulated, false) as is_simulated
from tops
left join {{ ref('dim_census') }} using (census_id)
window by_size as (order by counted desc, area_id, census_id)
qualify area_id = first(area_id) over by_size and comparison_set is not distinct from first(comparison_set) over by_size
