-- Days are local, and 00:00:00 opens one.
with records as (
    {{ derived_input('events', 'records', {
        'file_name': 'string',
        'subscriber_id': 'string',
        'cell_id': 'string',
        'utc_micros': 'bigint',
        'local_micros': 'bigint',
        'has_subscriber': 'boolean',
    }) }}
)

select
    file_name,
    subscriber_id,
    cell_id,
    utc_micros,
    cast({{ divide_whole('local_micros', 86400000000) }} as integer) as day_number,
    local_micros,
    case
        when local_micros is null then 'time_unreadable'
        when not has_subscriber then 'subscriber_missing'
    end as fault
from records
