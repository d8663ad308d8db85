-- Grain: readable record.
with events as (
    select *, case when cell_rank is null then {{ quick_hash_of_text('cell_id') }} end as unknown_cell_hash
    from {{ ref('int_events__placed') }}
    where has_subscriber and day_number is not null
)

select day_number, {{ quick_hash('subscriber_hash, utc_micros, cell_rank, unknown_cell_hash') }} as fingerprint
from events
