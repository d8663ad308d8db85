{{ derived_input('records', 'event_homes', {
    'month_number': 'integer', 'area_id': 'varchar', 'subscriber_count': 'bigint'
}) }}
