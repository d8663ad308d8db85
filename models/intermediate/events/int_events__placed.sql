-- Grain: record, readable or not, with its duplicates.
select
    records.file_id,
    records.subscriber_id,
    {{ quick_hash_of_text('records.subscriber_id') }} as subscriber_hash,
    records.has_subscriber,
    cells.cell_rank,
    records.cell_id,
    records.day_number,
    records.utc_micros,
    cast({{ divide_whole('records.local_micros', 3600000000) }} % 24 as tinyint) as local_hour
from {{ ref('stg_events__records') }} as records
left join {{ ref('stg_events__cells') }} as cells
    on records.cell_id = cells.cell_id and records.day_number >= cells.first_day and records.day_number < cells.end_day
