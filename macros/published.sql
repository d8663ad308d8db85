{# The columns that name a printed number, besides its span of ages or digits. Blank where one does not apply. #}
{% macro cell_keys() -%}
    {{ return(['measure', 'basis', 'area_id', 'subgroup', 'sex', 'method', 'year']) }}
{%- endmacro %}


{# Rows of a mart in the long form of the printed numbers.
   `measures` pairs the SQL for each measure's name with the SQL for its value; `keys` gives the other keys' SQL. #}
{% macro cells(relation, measures, keys, ages=['0', 'null'], where='true') -%}
    select
        measures.measure_name as measure,
        {%- for key in cell_keys()[1:] %}
            coalesce(cast({{ keys.get(key, 'null') }} as varchar), '') as {{ key }},
        {%- endfor %}
        cast({{ ages[0] }} as integer) as age_start,
        cast({{ ages[1] }} as integer) as age_width,
        cast(measures.measure_value as double) as value
    from (
        select * from {{ relation }}
        where {{ keys['basis'] }} in (select printed.basis from {{ ref('int_published__printed') }} as printed)
    ) as mart
    cross join lateral (
        values
        {%- for name, value in measures %}
            ({{ name if "'" in name or name.endswith('_name') else "'" ~ name ~ "'" }}, {{ value }}){{ ',' if not loop.last }}
        {%- endfor %}
    ) as measures (measure_name, measure_value)
    where {{ where }}
{%- endmacro %}
