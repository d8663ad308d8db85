-- Grain: schedule, year or period and mothers' age group. An estimate is there only for a scenario that names it.
with bundled as (
    select 'un' as fertility_id, year_from, year_to, age_start, age_width, value as asfr
    from ({{ un_rates_by_age('asfr') }}) as rates
    where exists (select 1 from {{ ref('int_projection__un_users') }} where takes_fertility)
    union all by name
    select model_id as fertility_id, {{ age_group('age') }}, value as asfr
    from {{ ref('int_reference__model_rates') }}
    where measure = 'asfr'
    union all by name
    select rates_id as fertility_id, year_from, year_to, age_start, age_width, value as asfr
    from {{ ref('int_projection__registered') }}
    where measure = 'asfr'
)

select * from {{ ref('stg_rates__fertility') }}
union all by name
select * from bundled
anti join {{ ref('stg_rates__fertility') }} using (fertility_id)
union all by name
select
    scenarios.scenario_id,
    scenarios.fertility_id,
    cast(first_age + 5 * (generate_subscripts(rates, 1) - 1) as integer) as age_start,
    5 as age_width,
    greatest(unnest(rates), 0) as asfr
from {{ ref('int_projection__scenarios') }} as scenarios
anti join {{ ref('stg_rates__fertility') }} using (fertility_id)
inner join {{ ref('int_estimation__tfrs') }} as estimates using (census_id, area_id)
where estimates.method = scenarios.fertility_id
