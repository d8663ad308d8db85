-- Grain: year or period, sex and age group of the life table that the base and the estimates fall back on.
{# Estimates run on after the last census, though seldom for longer than this. #}
{% set years_after_census = 15 %}

with own as (
    select * from {{ ref('stg_rates__life_tables') }}
),

-- A table serves by default only if it is the only one, and has every age and both sexes.
only_table as (
    select min(life_table_id) as life_table_id
    from (
        select life_table_id, sex, min(age_start) as first_age from own group by life_table_id, sex, year_from
    ) as by_sex
    having count(distinct life_table_id) = 1 and max(first_age) = 0 and (count(distinct sex) > 1 or min(sex) = 'both')
),

asked as (
    select nullif({{ setting('background.life_table_id', 'varchar') }}, '') as asked_id
),

tables as (
    select * from own
    union all by name
    select
        'un' as life_table_id,
        {{ years_governed('year') }},
        sex,
        {{ age_group('age') }},
        value as mx,
        'andreev_kingkade' as infant_rule
    from {{ ref('int_reference__un_figures') }}
    where
        measure = 'mx' and 'un' not in (select own.life_table_id from own)
        and year_from <= {{ years_after_census }}
        + (select greatest(max(year(census_date)), {{ un_first_year() }}) from {{ ref('dim_census') }})
),

chosen as (
    select
        case
            when asked_id is null then coalesce((select only_table.life_table_id from only_table), 'un')
            when asked_id in (select tables.life_table_id from tables) then asked_id
            else {{ refuse("format(
                'background.life_table_id is {}, which is not in life_tables. For un, set `country`.', asked_id
            )") }}
        end as life_table_id
    from asked
)

select tables.*, cast(null as double) as level, cast(null as varchar) as scenario_ids
from chosen
left join tables using (life_table_id)
where tables.sex is not null or chosen.life_table_id is null
