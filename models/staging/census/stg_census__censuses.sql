select
    cast(census_id as varchar) as census_id,
    cast(census_date as date) as census_date,
    cast(census_name as varchar) as census_name,
    cast(comparison_set as varchar) as comparison_set,
    cast(is_simulated as boolean) as is_simulated
from {{ input('census', 'censuses') }}
