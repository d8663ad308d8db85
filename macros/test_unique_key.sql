{# No two rows share the key. Only its `nullable` parts may be null. #}
{% test unique_key(model, columns, nullable=[]) %}
    select {{ (columns + nullable) | join(', ') }}
    from {{ model }}
    group by all
    having count(*) > 1 or {{ columns | join(' is null or ') }} is null
{% endtest %}
