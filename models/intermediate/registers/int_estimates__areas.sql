-- Grain: area of the estimates, numbered from 0.
with numbered as (
    select area_id, parent_id, depth, cast(row_number() over (order by area_id) - 1 as integer) as area_number
    from {{ ref('dim_area') }}
    semi join {{ ref('int_estimates__members') }} using (area_id)
)

select numbered.*, parents.area_number as parent_number
from numbered
left join numbered as parents on numbered.parent_id = parents.area_id
