-- Grain: subscriber whom no earlier batch of this load has seen.
select distinct new_subscriber_hash as subscriber_hash, subscriber_key
from {{ ref('int_events__subscriber_days') }}
where new_subscriber_hash is not null
