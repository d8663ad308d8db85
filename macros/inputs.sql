{# Where the input comes from: `files` in a load, the example's `seeds` under plain dbt, or `variables` in a project
   that has popledger as a package. #}
{% macro input_mode() -%}
    {{ var('inputs', 'seeds') if target.profile_name == 'popledger' else 'variables' }}
{%- endmacro %}


{% macro input(source_name, table_name) -%}
    {%- if input_mode() == 'seeds' and table_name in tables_of_the_example() -%}
        {{ ref(table_name) }}
    {%- elif input_mode() == 'files' -%}
        {{ source(source_name, table_name) }}
    {%- else -%}
        ({{ _input_from_variable(table_name) }})
    {%- endif -%}
{%- endmacro %}


{# The table that a variable names, or else an empty one.
   No reader stands before such a table, so a label that the models would misread stops the build. #}
{% macro _input_from_variable(table_name) -%}
    {%- set relation = var('popledger_' ~ table_name, none) -%}
    {%- set columns = input_columns()[table_name] -%}
    select
    {%- for name, column in columns.items() %}
        {%- set text = 'coalesce(cast(' ~ name ~ ' as varchar), ' ~ column.default ~ ')' %}
        {% if column.pattern -%}
            case
                when regexp_full_match({{ text }}, '{{ column.pattern }}') is not false then {{ text }}
                else error('{{ table_name }}.{{ name }} is ' || {{ text }} || '; expected {{ column.pattern }}')
            end
        {%- else %}{{ text }}{% endif %} as {{ name }}{{ ',' if not loop.last }}
    {%- endfor %}
    from (
        select null as no_column
        {%- for name, column in columns.items() if not (relation and column.is_required) %}, null as {{ name }}{% endfor %}
        where false
        {{ 'union all by name select * from ' ~ relation if relation }}
    )
{%- endmacro %}


{# One setting's value, as a scalar subquery. #}
{% macro setting(name, data_type='double') -%}
    (select cast(value as {{ data_type }}) from {{ ref('int_settings__values') }} where setting = '{{ name }}')
{%- endmacro %}


{# A table that a load works out as it reads. Without a load it is empty. #}
{% macro derived_input(source_name, table_name, columns) -%}
    {%- set is_loaded = input_mode() == 'files' -%}
    select
    {%- for name, data_type in columns.items() %}
        cast({{ name if is_loaded else 'null' }} as {{ data_type }}) as {{ name }}{{ ',' if not loop.last }}
    {%- endfor %}
    {{ 'from ' ~ source(source_name, table_name) if is_loaded else 'where false' }}
{%- endmacro %}


{# Whether the user has set anything in a section of the settings, such as `base`. #}
{% macro is_section_given(name) -%}
    exists (select 1 from {{ ref('int_settings__values') }} where split_part(setting, '.', 1) = '{{ name }}' and not is_default)
{%- endmacro %}
