{{ derived_input('events', 'days', {'day_number': 'integer'}) }}
