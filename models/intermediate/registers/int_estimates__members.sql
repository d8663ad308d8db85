-- Grain: census, area of the estimates, and each area of that census which adds to it.
-- Across a change of boundaries, the estimates are of the crosswalk's common areas.
-- There are rows only if estimates are wanted.
with members as (
    select
        members.census_id,
        members.area_id,
        series.area_id as member_id,
        members.weight,
        counted.person_count as counted_count,
        coalesce(base.person_count, counted.person_count) as person_count,
        coalesce(base.reference_date, censuses.census_date) as reference_date,
        base.person_count is not null as is_adjusted,
        censuses.comparison_set
    from {{ ref('int_intercensal__members') }} as members
    inner join {{ ref('int_population__series') }} as series using (series_id)
    inner join {{ ref('dim_census') }} as censuses on members.census_id = censuses.census_id
    inner join {{ ref('dim_census_area') }} as counted
        on members.census_id = counted.census_id and series.area_id = counted.area_id
    left join {{ ref('fct_base_totals') }} as base
        on members.census_id = base.census_id and series.area_id = base.area_id
    where members.subgroup = 'all' and members.sex = 'both'
)

-- Samples and other sets of counts are left out: an area follows the set in which it is largest.
select * from members
where
    {{ setting('estimates', 'varchar') }} is distinct from 'false'
    and ({{ is_section_given('estimates') }} or exists (select 1 from {{ ref('int_registers__rows') }}))
qualify comparison_set = first(comparison_set) over (partition by area_id order by counted_count desc, census_id)
