-- Grain: register, area and year for which the area has all of its events.
{{ config(materialized='ephemeral') }}
{# Tables leave out rows of zero. Where ten events are usual, a year of none comes once in 22,000, so it is a gap. #}
{% set too_many_to_be_none = 10 %}

with series as (
    select * from {{ ref('int_registers__series') }}
),

by_stream as (
    select
        register,
        direction,
        kind,
        area_id,
        year,
        sum(whole_count) as event_count,
        count(distinct sex) = 1 and min(sex) in ('male', 'female') as has_one_sex
    from series
    group by all
),

-- The streams that an area should have in every year.
usual as (
    select register, direction, kind, area_id, avg(event_count) as mean_count
    from by_stream
    group by all
),

areas as (
    select register, area_id
    from usual
    group by register, area_id
    having register != 'moves' or count(distinct direction) = 2 or sum(mean_count) < {{ too_many_to_be_none }}
),

-- A table of deaths that begins after infancy is of some ages only.
years as (
    select distinct register, year from series
    qualify register != 'deaths' or coalesce(min(first_age) over (partition by register), 0) = 0
),

-- A year of zeros alone was not yet filled in. One stream may be zero, as where net migration is given as in or out.
filled as (
    select * from by_stream
    qualify sum(event_count) over (partition by register, area_id, year) > 0
),

gaps as (
    select register, area_id, year
    from usual
    inner join years using (register)
    anti join filled using (register, direction, kind, area_id, year)
    where mean_count >= {{ too_many_to_be_none }}
    union all
    select register, area_id, year from by_stream
    where has_one_sex and event_count >= 2 * {{ too_many_to_be_none }}
)

select register, area_id, year
from areas
inner join years using (register)
anti join gaps using (register, area_id, year)
