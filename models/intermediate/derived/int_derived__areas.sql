-- Grain: scenario, series, projected area or remainder, and each sex that the series has, with the rates that serve it.
-- They are those of the nearest area at or above it that has some.
with areas as (
    select scenario_id, parent_id, area_id, is_remainder, depth from {{ ref('int_projection__area_members') }}
    union all
    select scenario_id, null, area_id, false, 0 from {{ ref('int_projection__scenarios') }}
),

years as (
    select series_id, area_id, year, sexes.sex_served, bool_or(sex != 'both') as is_by_sex
    from {{ ref('stg_derived__participation') }}
    inner join (values ('male'), ('female')) as sexes (sex_served) on sex in (sexes.sex_served, 'both')
    group by all
),

given as (
    select series_id, area_id as rates_area_id, sex_served as sex, bool_and(is_by_sex) as is_by_sex
    from years
    group by all
),

nearest as (
    select series_id, ancestry.area_id, sex, rates_area_id, is_by_sex
    from given
    inner join {{ ref('int_geography__ancestry') }} as ancestry on given.rates_area_id = ancestry.ancestor_id
    qualify row_number() over (partition by series_id, ancestry.area_id, sex order by distance) = 1
)

select areas.*, series_id, sex, rates_area_id, is_by_sex
from areas
cross join (select distinct series_id, sex from given) as series
left join nearest using (series_id, area_id, sex)
