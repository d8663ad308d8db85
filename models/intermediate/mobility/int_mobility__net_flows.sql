-- Grain: month, area and run. People who arrived and left.
select
    month,
    ends.area_id,
    run,
    sum(ends.inflow_count) as inflow_count,
    sum(ends.outflow_count) as outflow_count,
    sum(ends.inflow_count - ends.outflow_count) as net_count
from {{ ref('int_mobility__weighted_flows') }}
cross join lateral (
    values (destination_id, person_count, 0), (origin_id, 0, person_count)
) as ends (area_id, inflow_count, outflow_count)
where person_count is not null
group by all
