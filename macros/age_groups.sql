{# The first age after a group. An open group ends beyond any age. #}
{% macro age_end(age_start='age_start', age_width='age_width') -%}
    ({{ age_start }} + coalesce({{ age_width }}, 999))
{%- endmacro %}


{# The five-year group of an age, or the open group from `open_age`. #}
{% macro five_year_group(age, open_age) -%}
    least({{ age }} // 5 * 5, {{ open_age }})
{%- endmacro %}


{% macro five_year_width(age_start, open_age) -%}
    case when {{ age_start }} < {{ open_age }} then 5 end
{%- endmacro %}


{# An aggregate: the age up to which a set of age groups can be gathered into closed five-year groups. #}
{% macro five_year_age_below() -%}
    coalesce(
        min(age_start) filter (where age_start // 5 != ({{ age_end() }} - 1) // 5),
        max({{ age_end() }})
    ) // 5 * 5
{%- endmacro %}
