-- Grain: census and area, with the yearly growth that moves its count to the reference day, and where that comes from.
{{ config(materialized='ephemeral') }}

-- The interval that ends at a census is preferred to the one that begins at it.
with intervals as (
    select
        unnest([second_census_id, first_census_id]) as census_id,
        unnest([1, 2]) as preference,
        area_id as common_area_id,
        {{ growth_pct('first_person_count', 'second_person_count', 'interval_years') }} as growth_pct
    from {{ ref('int_intercensal__pairs') }}
    where subgroup = 'all' and sex = 'both' and flag is distinct from 'boundaries_may_have_changed'
),

common_areas as (
    select
        census_id,
        area_id as ancestor_id,
        first(common_area_id order by weight desc, common_area_id) as common_area_id
    from {{ ref('int_intercensal__crosswalk') }}
    group by census_id, area_id
),

nearest as (
    select areas.census_id, areas.area_id, ancestry.distance, intervals.growth_pct
    from {{ ref('dim_census_area') }} as areas
    inner join {{ ref('int_geography__ancestry') }} as ancestry using (area_id)
    left join common_areas using (census_id, ancestor_id)
    inner join intervals
        on
            areas.census_id = intervals.census_id
            and coalesce(common_areas.common_area_id, ancestry.ancestor_id) = intervals.common_area_id
    where intervals.growth_pct is not null
    qualify row_number() over (partition by areas.census_id, areas.area_id order by distance, preference) = 1
),

un_growth as (
    select
        census_id,
        {{ growth_pct(
            un_figure("'person_count'", 'greatest(year(census_date) - 1, ' ~ un_first_year() ~ ')'),
            un_figure("'person_count'", 'greatest(year(census_date) + 1, ' ~ un_first_year() ~ ' + 2)'),
            2
        ) }} as growth_pct
    from {{ ref('dim_census') }}
    where year(census_date) between {{ un_first_census_year() }} and {{ un_last_year() }} - 1
),

given as (
    select try_cast({{ setting('base.growth_pct', 'varchar') }} as double) as growth_pct
)

select
    census_id,
    area_id,
    coalesce(given.growth_pct, nearest.growth_pct, un_growth.growth_pct) as growth_pct,
    case
        when given.growth_pct is not null then 'the setting base.growth_pct'
        when nearest.distance = 0 then 'its growth between the censuses'
        when nearest.distance > 0 then 'its parent''s growth between the censuses'
        else 'the UN''s growth for the country'
    end as growth_source
from {{ ref('dim_census_area') }}
cross join given
left join nearest using (census_id, area_id)
left join un_growth using (census_id)
