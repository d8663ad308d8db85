-- Grain: readable record.
select day_number, {{ quick_hash('subscriber_hash, utc_micros, cell_id') }} as fingerprint
from {{ ref('int_events__placed') }}
where has_subscriber and day_number is not null
