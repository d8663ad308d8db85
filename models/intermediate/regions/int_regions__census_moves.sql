-- Grain: census, area, direction, sex and age group at the census: those who lived across its border some years before.
{{ config(materialized='ephemeral') }}

with asked as (
    select * from {{ ref('int_migration__moves') }}
    semi join (select * from {{ ref('int_projection__area_members') }} where method = 'own_rates') as members
        using (census_id)
    where question = 'previous_residence'
    -- A table that says `elsewhere` does not show who left an area.
    qualify not bool_or('elsewhere' in (origin_id, destination_id)) over (partition by census_id, years_ago)
),

-- The shortest interval misses the fewest moves.
latest as (
    select * from asked
    qualify
        years_ago = min(years_ago) over (partition by census_id) and ({{ is_sex_summable('census_id, years_ago') }})
),

places as (
    select distinct census_id, years_ago, unnest([origin_id, destination_id]) as place_id from latest
),

-- An area's moves are known if the table's places make it up.
inside as (
    select places.*, ancestry.ancestor_id as area_id
    from places
    inner join {{ ref('dim_census_area') }} as counted
        on places.census_id = counted.census_id and places.place_id = counted.area_id
    inner join {{ ref('int_geography__ancestry') }} as ancestry on places.place_id = ancestry.area_id
    inner join {{ ref('dim_census_area') }} as whole
        on places.census_id = whole.census_id and ancestry.ancestor_id = whole.area_id
    qualify
        sum(counted.person_count) over (partition by places.census_id, ancestry.ancestor_id)
        >= {{ nearly_everybody() }} * whole.person_count
),

ends as (
    select *, 'in' as direction, destination_id as place_id, origin_id as other_id from latest
    union all
    select *, 'out', origin_id, destination_id from latest
)

select
    ends.census_id,
    inside.area_id,
    ends.years_ago,
    direction,
    sex,
    age_start,
    age_width,
    sum(person_count) as mover_count
from ends
inner join inside using (census_id, place_id)
-- Those from abroad are left out.
semi join {{ ref('dim_census_area') }} as counted on ends.census_id = counted.census_id and other_id = counted.area_id
anti join {{ ref('int_geography__ancestry') }} as within
    on ends.other_id = within.area_id and inside.area_id = within.ancestor_id
where ends.place_id != ends.other_id
group by all
