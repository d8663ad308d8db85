select
    cast(family as varchar) as life_table_id,
    cast(e0 as double) as level,
    cast(sex as varchar) as sex,
    {{ age_group('age') }},
    cast(mx as double) as mx,
    cast(infant_rule as varchar) as infant_rule
from {{ input('rates', 'model_life_tables') }}
