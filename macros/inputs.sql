{# An input table: the example's seed under plain dbt, or the table that `popledger build` read from files. #}
{% macro input(source_name, table_name) -%}
    {%- if var('inputs', 'seeds') == 'seeds' -%}
        {{ ref(table_name) }}
    {%- else -%}
        {{ source(source_name, table_name) }}
    {%- endif -%}
{%- endmacro %}


{# One setting's value, as a scalar subquery. #}
{% macro setting(name, data_type='double') -%}
    (select cast(value as {{ data_type }}) from {{ ref('int_settings__values') }} where setting = '{{ name }}')
{%- endmacro %}
