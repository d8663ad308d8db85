-- A parent is withheld with any of its parts, which subtraction would otherwise give away.
with homes as (
    select *, {{ is_small_count('subscriber_count') }} as is_small
    from {{ ref('int_mobility__homes') }}
)

select
    homes.month,
    units.area_id,
    case when bool_or(homes.is_small) then 'withheld' end as null_reason,
    case when null_reason is null then cast(sum(homes.subscriber_count) as bigint) end as subscriber_count,
    bool_or(homes.is_simulated) as is_simulated
from homes
inner join {{ ref('int_mobility__units') }} as units on homes.area_id = units.unit_id
group by homes.month, units.area_id
