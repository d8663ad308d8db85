{{ derived_input('reader', 'printed_totals', {
    'census_id': 'varchar',
    'area_id': 'varchar',
    'excess_count': 'double',
    'left_out': 'varchar',
    'rounding_unit': 'double',
}) }}
