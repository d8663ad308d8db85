select
    cast(area_id as varchar) as area_id,
    cast(geometry as varchar) as geometry
from {{ input('census', 'boundaries') }}
