{# For a mart that only labels or unpacks what a step has stored. In a large load, a copy would take most of the time. #}
{% macro view_if_large() -%}
    {{ config(meta={'is_view_if_large': true}) }}
    -- Its form depends on {{ ref('int_population__size') }}.
{%- endmacro %}
