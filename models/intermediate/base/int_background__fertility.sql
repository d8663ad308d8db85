-- Grain: year or period, and mothers' age group, of the schedule from which children are rebuilt.
with own as (
    select * from {{ ref('stg_rates__fertility') }}
),

schedules as (
    select * from own
    union all by name
    select 'un' as fertility_id, {{ years_governed('year') }}, {{ age_group('age') }}, value as asfr
    from {{ ref('int_reference__un_figures') }}
    where measure = 'asfr' and 'un' not in (select own.fertility_id from own)
)

select * from schedules
where fertility_id = coalesce(
    nullif({{ setting('background.fertility_id', 'varchar') }}, ''),
    (select min(own.fertility_id) from own having count(distinct own.fertility_id) = 1),
    'un'
)
