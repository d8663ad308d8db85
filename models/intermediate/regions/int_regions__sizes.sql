-- Grain: census and area that it counts, or that lies inside one of its smallest, with its people.
-- A table may be by smaller areas than the census. These share their area's people evenly, to judge if all are there.
{{ config(materialized='ephemeral') }}

with leaves as (
    select ancestor_id as area_id, count(*) as leaf_count from {{ ref('int_geography__ancestry') }}
    where is_leaf
    group by ancestor_id
),

counted as (
    select census_id, area_id, parent_id, person_count from {{ ref('dim_census_area') }}
    semi join {{ ref('int_projection__scenarios') }} using (census_id)
),

parents as (
    select census_id, parent_id as area_id from counted
)

select census_id, area_id, person_count from counted
union all
select counted.census_id, inside.area_id, counted.person_count * own.leaf_count / whole.leaf_count
from counted
anti join parents using (census_id, area_id)
inner join leaves as whole using (area_id)
inner join {{ ref('int_geography__ancestry') }} as inside on counted.area_id = inside.ancestor_id and distance > 0
inner join leaves as own on inside.area_id = own.area_id
