{{ derived_input('records', 'event_days', {
    'day_number': 'integer',
    'event_count': 'bigint',
    'subscriber_count': 'bigint',
    'cell_count': 'bigint',
    'hour_count': 'integer',
    'unknown_cell_event_count': 'bigint',
    'duplicated_row_count': 'bigint',
    'surplus_row_count': 'bigint',
}) }}
