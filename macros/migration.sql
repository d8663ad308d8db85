{# Net migration as a percentage of all the moves behind it: 0 if they cancel, 100 if they all go one way. #}
{% macro effectiveness_pct(net_count, gross_count) -%}
    {{ ratio(net_count, gross_count, per=100) }}
{%- endmacro %}


{# The regional corrections of van der Geest (2011): chapter 2 adds the region's residual, and chapter 3 scales. #}
{% macro residual_corrected(predicted_pct, residual_points) -%}
    ({{ predicted_pct }} + {{ residual_points }})
{%- endmacro %}


{% macro correction_factor(actual_count, predicted_count) -%}
    case when {{ predicted_count }} > 0 then {{ actual_count }} / {{ predicted_count }} end
{%- endmacro %}


{% macro ratio_corrected(predicted_pct, factor) -%}
    ({{ predicted_pct }} * {{ factor }})
{%- endmacro %}
