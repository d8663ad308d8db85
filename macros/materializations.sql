{# A model is built in place, with its comments in the same statement. dbt's own way builds under another name and
   renames, to spare readers; here nobody reads a file until it is whole, and those steps cost more than most models.
   The plain twins are the materializations of dbt-duckdb, which take over if this file is deleted. #}
{% materialization table, adapter='duckdb', supported_languages=['sql', 'python'] %}
    {#- A mart that only labels or unpacks a step is a view in a large load, where a copy would take most of the time. -#}
    {%- set is_view = var('is_large', false) and config.meta_get('is_view_if_large') -%}
    {%- set relation = this.incorporate(type='view' if is_view else 'table') -%}
    {%- set dropping = _before_building() -%}
    {% call statement('main', language=model['language']) -%}
        {{- dropping }}
        {{- create_view_as(relation, compiled_code) if is_view
            else create_table_as(false, relation, compiled_code, model['language']) }}
        {{- _own_comments(relation) }}
    {%- endcall %}
    {{ _after_building(relation) }}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}


{% materialization view, adapter='duckdb' %}
    {%- set relation = this.incorporate(type='view') -%}
    {%- set dropping = _before_building() -%}
    {% call statement('main') -%}
        {{ dropping }}{{ create_view_as(relation, compiled_code) }}{{ _own_comments(relation) }}
    {%- endcall %}
    {{ _after_building(relation) }}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}


{# Runs the hooks, and returns the statement that drops the old relation, if that is left to the model's own SQL. #}
{% macro _before_building() %}
    {%- if config.get('grants') -%}
        {{ exceptions.raise_compiler_error(this.identifier ~ ' asks for grants, which a DuckDB file does not have.') }}
    {%- endif -%}
    {%- set existing = load_cached_relation(this) -%}
    {%- set is_python = model['language'] == 'python' -%}
    {%- if existing is not none and is_python -%}
        {%- do adapter.drop_relation(existing) -%}
        {#- A Python model writes through a connection of its own, which must see the drop. -#}
        {%- do adapter.commit() -%}
    {%- endif -%}

    {{ run_hooks(pre_hooks, inside_transaction=false) }}
    {{ run_hooks(pre_hooks) }}
    {{ return('drop ' ~ existing.type ~ ' if exists ' ~ existing ~ ';' if existing is not none and not is_python else '') }}
{% endmacro %}


{% macro _after_building(relation) %}
    {%- if config.persist_relation_docs() and model['language'] == 'python' -%}
        {% do persist_docs(relation, model) %}
    {%- endif -%}
    {%- if config.get('indexes') and relation.is_table -%}
        {% do create_indexes(relation) %}
    {%- endif -%}
    {{ run_hooks(post_hooks) }}
    {%- do adapter.commit() -%}
    {{ run_hooks(post_hooks, inside_transaction=false) }}
{% endmacro %}


{% macro _own_comments(relation) %}
    {{- comments_on(relation, model) if config.persist_relation_docs() and model['language'] == 'sql' -}}
{% endmacro %}


{% macro comments_on(relation, node) %}
    comment on {{ relation.type }} {{ relation }} is {{ duckdb_escape_comment(node.description) }};
    {%- for name, column in node.columns.items() %}
        comment on column {{ relation }}.{{ name }} is {{ duckdb_escape_comment(column.description) }};
    {%- endfor %}
{%- endmacro %}
