-- Grain: subscriber and day.
select days.subscriber_key, days.day_number, cells.place_id, cells.area_id
from {{ ref('int_events__subscriber_days') }} as days
inner join {{ ref('stg_events__cells') }} as cells on days.last_cell_rank = cells.cell_rank
