{# Numbers as a sentence has them: never more digits than a reader can use. #}
{% macro people_in_words(count) -%}
    case
        when {{ count }} >= 1e6 then format('{:,.1f} million', cast({{ count }} as double) / 1e6)
        when {{ count }} >= 1e4 then format('{:,.0f}', round(cast({{ count }} as double), -3))
        else format('{:,.0f}', cast({{ count }} as double))
    end
{%- endmacro %}


{# A row of dim_census, as a sentence names it. #}
{% macro census_in_words() -%}
    coalesce(cast(year(census_date) as varchar), census_name)
{%- endmacro %}


{# Chance moves the UN's joint score by many points in a smaller population. #}
{% macro least_scored_count() -%}
    50000
{%- endmacro %}


{# Keeps each area's row of its latest census. #}
{% macro of_the_latest_census() -%}
    qualify row_number() over (partition by area_id order by census_date desc, census_id desc) = 1
{%- endmacro %}


{# The columns lowest and highest as a phrase, or one number if they are alike at these decimals. #}
{% macro span_in_words(decimals) -%}
    {%- set number = '{value:.' ~ decimals ~ 'f}' -%}
    {%- set low, high = say(number, value='lowest'), say(number, value='highest') -%}
    if(
        round(lowest, {{ decimals }}) = round(highest, {{ decimals }}),
        {{ low }},
        {{ say("{low:said} to {high:said}", low=low, high=high) }}
    )
{%- endmacro %}


{# A figure of a finding, for the report to mark in its chart: over the ages or years from `start` to `end`, at an
   area, or on a series. `choice` is the entry of the chart's menu that has it. #}
{% macro mark(value, decimals=0) -%}
    json_object(
        'value', {{ steady(value) }}, 'decimals', {{ decimals }}
        {%- for name, column in kwargs.items() %}, '{{ name }}', {{ column }}{% endfor %}
    )
{%- endmacro %}
