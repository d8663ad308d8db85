-- Grain: day with duplicates. They are only counted: the last event of a day is the same with them or without.
with repeated as (
    select day_number, count(*) as copy_count
    from {{ ref('int_events__readable') }}
    group by day_number, {{ quick_hash('subscriber_hash, utc_micros, cell_id') }}
    having count(*) > 1
)

select day_number, count(*) as duplicated_row_count, sum(copy_count - 1) as surplus_row_count
from repeated
group by day_number
