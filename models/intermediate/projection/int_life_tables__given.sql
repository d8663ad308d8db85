-- Grain: life table, level or year, sex and age group: all the user's tables, and the model families in use.
with users as (
    select life_table_id, string_agg(scenario_id, ' and ' order by scenario_id) as scenario_ids
    from {{ ref('int_projection__scenarios') }}
    group by life_table_id
)

select *
from {{ ref('stg_rates__life_tables') }}
left join users using (life_table_id)
union all by name
select *
from {{ ref('stg_rates__model_life_tables') }}
inner join users using (life_table_id)
anti join {{ ref('stg_rates__life_tables') }} using (life_table_id)
