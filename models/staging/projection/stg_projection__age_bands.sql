select
    cast(band_id as varchar) as band_id,
    {{ age_group('age') }}
from {{ input('projection', 'age_bands') }}
