select
    concat_ws(', ', schedule_id, sex) as schedule_id,
    cast(sex as varchar) as sex,
    {{ age_group('age') }},
    cast(rate as double) as rate,
    cast(migrant_count as double) as migrant_count,
    cast(person_count as double) as person_count,
    cast(is_simulated as boolean) as is_simulated
from {{ input('migration', 'migration_rates') }}
