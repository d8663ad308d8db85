{# No two rows share the key. Only its `nullable` parts may be null. #}
{% test unique_key(model, columns, nullable=[]) %}
    select {{ (columns + nullable) | join(', ') }}
    from {{ model }}
    group by all
    having count(*) > 1 or {{ columns | join(' is null or ') }} is null
{% endtest %}


{# The key tests of the marts as one view, which a load checks in a fraction of the time that dbt takes to run them. #}
{% macro gather_key_tests() %}
    {% call statement() %}
        create or replace view popledger_steps.mart_keys as
        {%- for test in graph.nodes.values() if test.attached_node and test.test_metadata.name == 'unique_key' and graph.nodes[test.attached_node].schema in ('marts', 'quality') %}
            {%- set mart, key = graph.nodes[test.attached_node], test.test_metadata.kwargs %}
            select '{{ mart.name }}' as mart, count(*) as faulty_keys
            from ({{ test_unique_key(mart.schema ~ '.' ~ mart.name, key.columns, key.get('nullable', [])) }})
            {{ 'union all' if not loop.last }}
        {%- endfor %}
    {% endcall %}
    {% do adapter.commit() %}
{% endmacro %}
