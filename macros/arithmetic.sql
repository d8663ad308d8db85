{# A sum that is null if any of its terms is, where SQL would skip them. NaN carries that in a single aggregate. #}
{% macro complete_sum(term, condition=none) -%}
    {%- set nan = "cast('nan' as double)" -%}
    {%- set value = 'coalesce(' ~ term ~ ', ' ~ nan ~ ')' -%}
    nullif(sum({{ 'case when ' ~ condition ~ ' then ' ~ value ~ ' end' if condition else value }}), {{ nan }})
{%- endmacro %}


{% macro complete_list_sum(terms) -%}
    case when list_count({{ terms }}) = len({{ terms }}) then list_sum({{ terms }}) end
{%- endmacro %}


{# Null, not infinite, over zero. #}
{% macro ratio(numerator, denominator, per=1) -%}
    {{ per }} * ({{ numerator }}) / nullif({{ denominator }}, 0)
{%- endmacro %}


{# Males per 100 females. #}
{% macro sex_ratio(male_count, female_count) -%}
    {{ ratio(male_count, female_count, per=100) }}
{%- endmacro %}


{# Exponential growth, in percent a year. #}
{% macro growth_pct(first_count, second_count, years) -%}
    case
        when {{ first_count }} > 0 and {{ second_count }} > 0
            then {{ ratio('ln(' ~ second_count ~ ' / ' ~ first_count ~ ')', years, per=100) }}
    end
{%- endmacro %}
