-- Grain: census and area.
with populations as (
    select
        census_id,
        area_id,
        areas.parent_id,
        areas.remainder_count,
        coalesce(max(series.person_count) filter (where sex = 'both'), sum(series.person_count)) as person_count,
        bool_or(sex != 'both') as has_sexes,
        bool_or(five_year_age_below > 0) as has_ages
    from {{ ref('int_population__series') }} as series
    inner join {{ ref('dim_census_area') }} as areas using (census_id, area_id)
    where subgroup = 'all'
    group by census_id, area_id, areas.parent_id, areas.remainder_count
),

parts as (
    select
        census_id,
        parent_id as area_id,
        sum(person_count) as person_count,
        bool_and(has_sexes) as has_sexes,
        bool_and(has_ages) as has_ages
    from populations
    group by census_id, parent_id
),

undivided as (
    select census_id, area_id
    from populations
    left join parts using (census_id, area_id)
    where not coalesce(
        abs(parts.person_count - populations.person_count) <= {{ parts_meet_within() }} * populations.person_count
        and populations.remainder_count = 0
        and parts.has_sexes >= populations.has_sexes
        and parts.has_ages >= populations.has_ages,
        false
    )
)

select * from undivided
except
select undivided.census_id, ancestry.area_id
from undivided
inner join {{ ref('int_geography__ancestry') }} as ancestry on undivided.area_id = ancestry.ancestor_id
where ancestry.distance > 0
