select
    cast(scenario_id as varchar) as scenario_id,
    cast(census_id as varchar) as census_id,
    cast(area_id as varchar) as area_id,
    cast(end_year as integer) as end_year,
    cast(base as varchar) as base,
    cast(life_table_id as varchar) as life_table_id,
    cast(fertility_id as varchar) as fertility_id,
    cast(subnational_method as varchar) as subnational_method,
    cast(open_age as integer) as open_age,
    cast(is_default as boolean) as is_default,
    cast(description as varchar) as description
from {{ input('projection', 'scenarios') }}
