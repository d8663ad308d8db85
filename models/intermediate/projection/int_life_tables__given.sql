-- Grain: life table, level or year, sex and age group: all the user's tables, and the others that are in use.
with users as (
    select life_table_id, string_agg(scenario_id, ' and ' order by scenario_id) as scenario_ids
    from {{ ref('int_projection__scenarios') }}
    group by life_table_id
),

bundled as (
    select 'un' as life_table_id, * rename (value as mx), 'andreev_kingkade' as infant_rule
    from ({{ un_rates_by_age('mx') }}) as rates
    where exists (select 1 from {{ ref('int_projection__un_users') }} where takes_mortality)
    union all by name
    select model_id as life_table_id, level, sex, {{ age_group('age') }}, value as mx, 'coale_demeny' as infant_rule
    from {{ ref('int_reference__model_rates') }}
    where measure = 'mx'
    union all by name
    select * exclude (measure) rename (rates_id as life_table_id, value as mx), 'andreev_kingkade' as infant_rule
    from {{ ref('int_projection__registered') }}
    where measure = 'mx'
),

-- The user's own table of a name wins.
others as (
    select * from {{ ref('stg_rates__model_life_tables') }}
    union all by name
    select * from bundled
    anti join {{ ref('stg_rates__model_life_tables') }} using (life_table_id)
)

select *
from {{ ref('stg_rates__life_tables') }}
left join users using (life_table_id)
union all by name
select *
from others
inner join users using (life_table_id)
anti join {{ ref('stg_rates__life_tables') }} using (life_table_id)
