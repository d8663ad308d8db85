-- Grain: scenario that uses the UN's figures, measure and year.
{{ config(materialized='ephemeral') }}

with yearly as (
    select measure, cast(year as integer) as year, value
    from {{ ref('int_reference__un_figures') }}
    where measure in ('tfr', 'e0_male', 'e0_female', 'sex_ratio_at_birth', 'net_migration')
),

years as (
    select cast(unnest(range({{ un_first_census_year() }}, {{ un_last_year() }} + 1)) as integer) as year
)

-- The step into a year runs from the census's day of the year before, so it mixes two calendar years.
select
    users.scenario_id,
    later.measure,
    years.year,
    years.year between base_year and end_year as is_projected,
    earlier.value + (later.value - earlier.value) * (dayofyear(census_date) - 1) / 365 as value
from {{ ref('int_projection__un_users') }} as users
cross join years
inner join yearly as later on greatest(years.year, {{ un_first_year() }}) = later.year
inner join yearly as earlier
    on later.measure = earlier.measure and greatest(years.year - 1, {{ un_first_year() }}) = earlier.year
