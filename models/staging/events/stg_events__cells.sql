-- cell_rank orders the cells by their identifiers, as text.
{{ derived_input('events', 'cells', {
    'cell_id': 'string',
    'cell_rank': 'bigint',
    'first_day': 'integer',
    'end_day': 'integer',
    'place_id': 'string',
    'area_id': 'string',
}) }}
