select
    cast(area_id as varchar) as area_id,
    cast(rate_set_id as varchar) as rate_set_id,
    cast(method as varchar) as method,
    cast(life_table_id as varchar) as life_table_id,
    cast(fertility_id as varchar) as fertility_id
from {{ input('migration', 'area_rates') }}
