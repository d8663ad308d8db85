-- Grain: measure, area whose registered rates a scenario names, year, sex and age group.
-- The build stops here if there are none, or if an incomplete register would set a scenario's level.
{{ config(materialized='ephemeral') }}

with requests as (
    select scenario_id, area_id, 'deaths' as register, 'mx' as measure, assumes_mortality as has_level
    from {{ ref('int_projection__requests') }}
    where life_table_id = {{ registered_rates_of('area_id') }}
    union all
    select scenario_id, area_id, 'births', 'asfr', assumes_fertility
    from {{ ref('int_projection__requests') }}
    where fertility_id = {{ registered_rates_of('area_id') }}
),

rates as (
    select 'mx' as measure, area_id, year, sex, age_start, age_width, mx as value, flag
    from {{ ref('fct_observed_life_tables') }}
    semi join requests using (area_id)
    where null_reason is null
    union all
    select measure, area_id, year, sex, age_start, age_width, value, flag
    from {{ ref('fct_vital_rates') }}
    semi join requests using (area_id)
    where measure = 'asfr'
    qualify bool_and(value is not null) over (partition by area_id, year)
)

select distinct
    measure,
    case
        when rates.value is null
            then {{ refuse("format(
                'Scenario {} names the registered rates of {}, which has none from {}. They need {} by age and year, '
                || 'in a year that has an estimate by age and sex.', scenario_id, area_id, register, register
            )") }}
        when not has_level and arg_max_null(rates.flag, rates.year) over (partition by scenario_id, measure) is not null
            then {{ refuse("format(
                'Scenario {} names the registered rates of {}, but the censuses show that many {} are not registered. '
                || 'Assume its {}, so that the register gives only the pattern by age.',
                scenario_id, area_id, register, if(register = 'deaths', 'e0', 'tfr')
            )") }}
        else {{ registered_rates_of('area_id') }}
    end as rates_id,
    rates.year as year_from,
    rates.year as year_to,
    rates.sex,
    rates.age_start,
    rates.age_width,
    rates.value
from requests
left join rates using (measure, area_id)
