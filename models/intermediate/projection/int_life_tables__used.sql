-- Grain: life table, year or period, sex and age group, of the tables that a scenario or an area names.
select *
from {{ ref('stg_rates__life_tables') }}
where life_table_id in (
    select scenarios.life_table_id from {{ ref('int_projection__scenarios') }} as scenarios
    union
    select rates.life_table_id from {{ ref('stg_migration__area_rates') }} as rates
)
