{# Every column of `relation` but its `keys` as rows of a name and a value, nulls included. #}
{% macro long_form(relation, keys, name, value) -%}
    {{ relation }} unpivot include nulls ({{ value }} for {{ name }} in (columns(* exclude ({{ keys | join(', ') }}))))
{%- endmacro %}
