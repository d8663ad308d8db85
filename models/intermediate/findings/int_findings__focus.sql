-- Grain: area at the top, and each of its censuses. Samples are left out.
with counted as (
    select distinct area_id from {{ ref('dim_census_area') }}
),

-- The widest areas that any census counts, and those at the top that have other figures only.
tops as (
    select ancestry.area_id
    from {{ ref('int_geography__ancestry') }} as ancestry
    left join counted on ancestry.ancestor_id = counted.area_id
    group by ancestry.area_id
    having max(distance) = 0 or (count(counted.area_id) = 1 and bool_or(counted.area_id = ancestry.area_id))
),

totals as (
    select area_id, census_id, coalesce(person_count, male_count, female_count) as size, person_count, sex_ratio
    from tops
    left join (select * from {{ ref('fct_population_totals') }} where subgroup = 'all') as given using (area_id)
),

only_top as (
    select min(area_id) as area_id from totals
    where census_id is not null or not exists (select 1 from counted)
    having count(distinct area_id) = 1
)

select
    area_id,
    census_id,
    census_date,
    {{ census_in_words() }} as census_year,
    person_count,
    sex_ratio,
    coalesce(is_simulated, false) as is_simulated,
    area_id in (select only_top.area_id from only_top) as is_only_top
from totals
left join {{ ref('dim_census') }} using (census_id)
window by_size as (partition by area_id order by size desc, census_id)
qualify comparison_set is not distinct from first(comparison_set) over by_size
