-- Grain: census, area, subgroup, sex, form of Myers' index and digit. Each digit's share of the blended population.
with blended as (
    select
        *,
        {{ myers_weight('first', 'digit') }} as first_weight,
        {{ myers_weight('second', 'digit') }} as second_weight,
        first_weight * first_count + second_weight * second_count as blended_count
    from {{ ref('int_heaping__digit_sums') }}
)

select
    *,
    case when count(blended_count) over digits = 10 then sum(blended_count) over digits end as base_count
from blended
window digits as (partition by census_id, area_id, subgroup, sex, index_name)
