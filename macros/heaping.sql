{# Why a heaping index is null, given the people in its age range. #}
{% macro heaping_null_reason(range_count, has_single_ages='has_single_ages') -%}
    case
        when not {{ has_single_ages }} then 'single_ages_missing'
        when {{ range_count }} is null then 'ages_missing'
        when {{ range_count }} = 0 then 'nobody_in_range'
    end
{%- endmacro %}
