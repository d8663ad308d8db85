-- Grain: census and parent with an adjusted base. From its base to those of its parts.
with parts as (
    select census_id, parent_id as area_id, sum(bases.person_count) as person_count
    from {{ ref('fct_base_totals') }} as bases
    inner join {{ ref('dim_census_area') }} using (census_id, area_id)
    group by census_id, parent_id
)

select
    census_id,
    area_id,
    parents.person_count as from_count,
    parts.person_count as to_count,
    -parents.remainder_count as explained_count,
    'a remainder' as explanation
from {{ ref('fct_base_totals') }} as parents
inner join parts using (census_id, area_id)
where from_count + to_count is not null
