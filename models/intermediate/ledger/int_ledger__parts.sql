-- Grain: census and parent. From its people to those of its parts.
with parts as (
    select census_id, parent_id as area_id, {{ complete_sum('person_count') }} as to_count
    from {{ ref('dim_census_area') }}
    group by census_id, parent_id
),

compared as (
    select
        census_id,
        area_id,
        parents.person_count as from_count,
        parts.to_count,
        tree.remainder_count,
        tree.rounding_count,
        coalesce(tree.tolerated_count, 0) as tolerated_count
    from {{ ref('dim_census_area') }} as parents
    inner join parts using (census_id, area_id)
    inner join {{ ref('int_geography__census_areas') }} as tree using (census_id, area_id)
    where parents.person_count + parts.to_count is not null
)

select
    census_id,
    area_id,
    from_count,
    to_count,
    case
        when remainder_count > 0 then -remainder_count
        when abs(to_count - from_count) <= rounding_count then to_count - from_count
        else 0
    end as explained_count,
    if(remainder_count > 0, 'a remainder', 'rounding') as explanation,
    tolerated_count
from compared
