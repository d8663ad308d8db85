{# Keeps the rows of the area that each scenario names, from a model that may hold its parts too. #}
{% macro of_own_area() -%}
    semi join {{ ref('int_projection__scenarios') }} using (scenario_id, area_id)
{%- endmacro %}


{# The name of an area's life table, or fertility schedule, from the registers. #}
{% macro registered_rates_of(area_id) -%}
    'registered in ' || {{ area_id }}
{%- endmacro %}
