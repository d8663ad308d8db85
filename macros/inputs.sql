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


{# A table that a load works out from records of people. The example has none, so under plain dbt it is empty. #}
{% macro derived_input(source_name, table_name, columns) -%}
    {%- set is_loaded = var('inputs', 'seeds') != 'seeds' -%}
    select
    {%- for name, data_type in columns.items() %}
        cast({{ name if is_loaded else 'null' }} as {{ data_type }}) as {{ name }}{{ ',' if not loop.last }}
    {%- endfor %}
    {{ 'from ' ~ source(source_name, table_name) if is_loaded else 'where false' }}
{%- endmacro %}
