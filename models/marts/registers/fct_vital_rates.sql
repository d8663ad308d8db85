with marks as (
    select * from {{ ref('int_registers__marks') }}
),

-- A year of a register with no estimate has its crude rate, to carry the reason.
rates as (
    select * from {{ ref('int_registers__rates') }}
    union all by name
    select
        register,
        area_number,
        year,
        year as year_from,
        year as year_to,
        'both' as sex,
        if(register = 'births', 'crude_birth_rate_per_1000', 'crude_death_rate_per_1000') as measure,
        'no_estimate' as null_reason
    from marks
    anti join {{ ref('int_registers__rates') }} using (register, area_number, year)
),

-- Infant mortality rests on the births too.
births as (
    select area_number, year, flag, 'imr_per_1000' as measure from marks
    where register = 'births'
)

select
    marks.area_id,
    rates.year,
    rates.sex,
    rates.measure,
    rates.age_start,
    rates.age_width,
    rates.value,
    rates.lower as lower_95,
    rates.upper as upper_95,
    rates.event_count,
    rates.exposure_count,
    rates.year_from,
    rates.year_to,
    marks.completeness_pct,
    coalesce(marks.flag, births.flag) as flag,
    rates.null_reason,
    marks.is_simulated
from rates
inner join marks using (register, area_number, year)
left join births using (area_number, year, measure)
