{# A model is built in place, with its comments in the same statement. dbt's own way builds under another name and
   renames, to spare readers; here nobody reads a file until it is whole, and those steps cost more than most models. #}
{% materialization table, adapter='duckdb', supported_languages=['sql', 'python'] %}
    {%- set is_view = config.meta_get('is_view_if_large') and _is_census_large() -%}
    {%- set relation = _cleared('view' if is_view else 'table') -%}
    {% call statement('main', language=model['language']) -%}
        {{- _create_view(relation) if is_view else create_table_as(false, relation, compiled_code, model['language']) }}
        {{- _comments(relation) }}
    {%- endcall %}
    {{ run_hooks(post_hooks) }}
    {%- do adapter.commit() -%}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}


{% materialization view, adapter='duckdb' %}
    {%- set relation = _cleared('view') -%}
    {% call statement('main') %}{{ _create_view(relation) }}{{ _comments(relation) }}{% endcall %}
    {%- do adapter.commit() -%}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}


{% macro _is_census_large() %}
    {{ return(run_query('select is_large from popledger_steps.int_population__size')[0][0]) }}
{% endmacro %}


{% macro _cleared(kind) %}
    {%- set existing = load_cached_relation(this) -%}
    {%- if existing is not none -%}
        {%- do adapter.drop_relation(existing) -%}
        {%- do adapter.commit() -%}
    {%- endif -%}
    {{ return(this.incorporate(type=kind)) }}
{% endmacro %}


{# A view must work when its file is renamed or attached, so it does not name the warehouse's database. #}
{% macro _create_view(relation) %}
    {%- set portable = compiled_code | replace('"' ~ this.database ~ '".', '') -%}
    {{ create_view_as(relation, portable if this.database == target.database else compiled_code) }}
{% endmacro %}


{% macro _comments(relation) %}
    {%- if config.persist_relation_docs() %}
        {{ alter_relation_comment(relation, model.description) }}
        {%- for name, column in model.columns.items() %}
            comment on column {{ relation }}.{{ name }} is {{ duckdb_escape_comment(column.description) }};
        {%- endfor %}
    {%- endif %}
{%- endmacro %}
