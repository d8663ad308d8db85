-- Grain: event, with its duplicates. Grouping by a number is far quicker than by the subscriber's identifier.
select
    subscriber_id,
    {{ quick_hash('subscriber_id') }} as subscriber_hash,
    cell_id,
    day_number,
    utc_micros,
    cast({{ divide_whole('local_micros', 3600000000) }} % 24 as tinyint) as local_hour
from {{ ref('stg_events__records') }} as records
where fault is null and records.day_number in (select days.day_number from {{ ref('stg_events__days') }} as days)
