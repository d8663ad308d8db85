select
    cast(life_table_id as varchar) as life_table_id,
    {{ years_governed('year') }},
    cast(sex as varchar) as sex,
    {{ age_group('age') }},
    cast(mx as double) as mx,
    cast(qx as double) as qx,
    cast(lx as double) as lx,
    cast(person_years as double) / cast(radix as double) as person_years,
    cast(survival_ratio as double) as survival_ratio,
    cast(interval_years as integer) as interval_years,
    cast(infant_rule as varchar) as infant_rule
from {{ input('rates', 'life_tables') }}
