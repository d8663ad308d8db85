-- Grain: scenario that takes the UN's migrants, year or period, sex and age group.
{{ config(materialized='ephemeral') }}

with users as (
    select * from {{ ref('int_projection__un_users') }}
    where takes_migrants
),

figures as (
    select measure, {{ years_governed('year') }}, sex, {{ age_group('age') }}, value
    from {{ ref('int_reference__un_figures') }}
),

by_age as (
    select scenario_id, year_from, year_to, sex, age_start, age_width, value as net_count
    from users
    inner join figures on users.end_year >= figures.year_from and users.base_year <= figures.year_to
    where measure = 'net_count'
)

select * from by_age
union all
-- The earlier years have only totals, which are spread as any total is.
select scenario_id, year as year_from, year as year_to, sex, age_start, age_width, totals.value * shares.value
from {{ ref('int_projection__un_paths') }} as totals
inner join users using (scenario_id)
cross join (select * from figures where measure = 'migrant_share') as shares
where
    totals.measure = 'net_migration' and is_projected and year <= {{ un_base_year() }}
    and (base_year < {{ un_base_year() }} or end_year = base_year)
