{{ area_components(is_remainder=true) }}
