select
    area_id,
    case
        when count(*) = 1 then min(geometry)
        else 'GEOMETRYCOLLECTION (' || string_agg(geometry, ', ' order by geometry) || ')'
    end as geometry
from {{ ref('stg_census__boundaries') }}
where geometry is not null
group by area_id
