-- Grain: day and cell, known or not. A bit of hour_mask is set for each hour with an event.
select day_number, cell_id, count(*) as event_count, bit_or(1 << cast(local_hour as integer)) as hour_mask
from {{ ref('int_events__readable') }}
group by day_number, cell_id
