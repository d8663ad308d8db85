-- Grain: day and cell, known or not.
select
    day_number,
    cell_id,
    cell_rank is not null as is_known,
    cast(sum(row_count) as bigint) as event_count,
    bit_or(hour_mask) as hour_mask
from {{ ref('int_events__tallies') }}
where fault is null
group by day_number, cell_id, cell_rank
