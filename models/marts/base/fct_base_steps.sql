with steps as (
    select
        census_id,
        area_id,
        step_number,
        step,
        method,
        reason,
        sum(list_sum(person_counts)) as to_count,
        round(sum(moved_count), 6) as moved_count
    from {{ ref('int_base__adjusted') }}
    where not is_remainder
    group by all
)

select
    census_id,
    area_id,
    step_number,
    step,
    if(step = 'unknown' and not_stated_count = 0, 'none', method) as method,
    case
        when step != 'unknown' then reason
        when not_stated_count = 0 then 'everybody has an age and a sex'
        else format('{:,.0f} people have no age or no sex', not_stated_count)
    end as reason,
    lag(to_count, 1, person_count - not_stated_count) over by_step as from_count,
    to_count,
    moved_count,
    {{ is_simulated() }}
from steps
inner join {{ ref('int_base__areas') }} using (census_id, area_id)
window by_step as (partition by census_id, area_id order by step_number)
