{{ config(meta={'is_view_if_large': true}) }}
{% set columns = ['mx', 'qx', 'ax', 'lx', 'dx', 'person_years', 'ex', 'ex_lower', 'ex_upper'] %}

-- A table that cannot be made has one row, to carry the reason.
with ages as (
    select
        area_number,
        year,
        sex,
        year_from,
        year_to,
        method,
        standard_number,
        null_reason,
        unnest(coalesce(age_starts, [0])) as age_start,
        unnest(age_starts[2:]) as next_start,
        {%- for name in columns %}
            unnest({{ name }}) as {{ name }},
        {%- endfor %}
        unnest(death_counts) as death_count,
        unnest(exposure_counts) as exposure_count
    from {{ ref('int_registers__life_tables') }}
)

select
    marks.area_id,
    year,
    sex,
    age_start,
    next_start - age_start as age_width,
    death_count,
    exposure_count,
    mx,
    qx,
    ax,
    {{ radix() }} * lx as lx,
    {{ radix() }} * dx as dx,
    {{ radix() }} * person_years as person_years,
    ex,
    ex_lower as ex_lower_95,
    ex_upper as ex_upper_95,
    method,
    standards.area_id as standard_area_id,
    year_from,
    year_to,
    completeness_pct,
    flag,
    null_reason,
    is_simulated
from ages
inner join {{ ref('int_registers__marks') }} as marks using (area_number, year)
left join {{ ref('int_estimates__areas') }} as standards on ages.standard_number = standards.area_number
where register = 'deaths'
