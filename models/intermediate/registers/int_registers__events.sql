-- Grain: register, area of the estimates and year that is known, with lists of its labels and their events.
-- Moves are net. A label is a sex and an age group as one number; model_bodies/registers/register.py takes it apart.
with labelled as (
    select
        register,
        year,
        area_id as source_id,
        coalesce(list_position(['male', 'female'], sex) - 1, 2) * 1000000
        + if(has_ages, age_start * 1000 + least({{ age_end() }}, 999), 999) as label,
        if(direction = 'out', -1, 1) * factor * event_count as event_count
    from {{ ref('int_registers__rows') }}
    inner join {{ ref('int_registers__series') }} using (register, direction, kind, area_id, year, sex)
    where age_start is not null or not has_ages
),

sources as (
    select register, year, area_number, source_id, weight
    from {{ ref('int_registers__sources') }}
    inner join {{ ref('int_estimates__areas') }} using (area_id)
),

summed as (
    select register, year, area_number, cast(label as integer) as label, sum(weight * event_count) as event_count
    from labelled
    inner join sources using (register, year, source_id)
    group by all
),

listed as (
    select register, year, area_number, list(label) as labels, list(event_count) as event_counts
    from summed
    group by all
)

select *
from (select distinct register, year, area_number from sources) as known
left join listed using (register, year, area_number)
