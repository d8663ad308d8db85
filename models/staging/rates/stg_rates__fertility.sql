select
    cast(fertility_id as varchar) as fertility_id,
    {{ years_governed('year') }},
    {{ age_group('age') }},
    cast(asfr as double) as asfr
from {{ input('rates', 'fertility_rates') }}
