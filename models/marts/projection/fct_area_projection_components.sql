{{ area_components(is_remainder=false) }}
