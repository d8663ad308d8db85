{# A table is built in place, with its comments in the same statement. dbt's own way builds under another name and
   renames, to spare readers; here nobody reads a file until it is whole, and those steps cost more than most models. #}
{% materialization table, adapter='duckdb', supported_languages=['sql', 'python'] %}
    {%- set relation = this.incorporate(type='table') -%}
    {%- set existing = load_cached_relation(this) -%}
    {%- if existing is not none -%}
        {%- do adapter.drop_relation(existing) -%}
        {%- do adapter.commit() -%}
    {%- endif -%}

    {% call statement('main', language=model['language']) -%}
        {{- create_table_as(false, relation, compiled_code, model['language']) }}
        {%- if config.persist_relation_docs() %}
            {{ alter_relation_comment(relation, model.description) }}
            {%- for name, column in model.columns.items() %}
                comment on column {{ relation }}.{{ name }} is {{ duckdb_escape_comment(column.description) }};
            {%- endfor %}
        {%- endif %}
    {%- endcall %}
    {{ run_hooks(post_hooks) }}
    {%- do adapter.commit() -%}

    {{ return({'relations': [relation]}) }}
{% endmaterialization %}
