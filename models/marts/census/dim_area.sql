with depths as (
    select area_id, max(distance) as depth
    from {{ ref('int_geography__ancestry') }}
    group by area_id
)

select areas.*, depths.depth
from {{ ref('int_geography__areas') }} as areas
inner join depths using (area_id)
