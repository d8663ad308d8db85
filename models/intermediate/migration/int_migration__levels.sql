-- Grain: area and depth, with the area that stands for it there: its ancestor at that depth, or else itself.
with areas as (
    select * from {{ ref('dim_area') }}
),

depths as (
    select distinct depth from areas
)

select areas.area_id, depths.depth, ancestry.ancestor_id as level_area_id
from areas
cross join depths
inner join {{ ref('int_geography__ancestry') }} as ancestry
    on areas.area_id = ancestry.area_id and ancestry.distance = greatest(areas.depth - depths.depth, 0)
