{# On Spark the models are views of the session, so that a load needs no metastore and leaves nothing in one. #}
{% materialization view, adapter='spark' %}
    {% call statement('main') -%}
        create or replace global temporary view {{ this.identifier }} as {{ compiled_code }}
    {%- endcall %}
    {{ return({'relations': []}) }}
{% endmaterialization %}


{% macro spark__create_schema(relation) %}{% endmacro %}
