{{ derived_input('records', 'event_flows', {
    'month_number': 'integer', 'origin_id': 'varchar', 'destination_id': 'varchar', 'subscriber_count': 'bigint'
}) }}
