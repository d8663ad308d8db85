{# The formulas of age heaping. The models use them, and so do the SQL macros that the warehouse offers analysts. #}

{# Why a heaping index is null, given the people in its age range. #}
{% macro heaping_null_reason(range_count, has_single_ages='has_single_ages') -%}
    case
        when not {{ has_single_ages }} then 'single_ages_missing'
        when {{ range_count }} is null then 'ages_missing'
        when {{ range_count }} = 0 then 'nobody_in_range'
    end
{%- endmacro %}


{# An aggregate. `step` is 5 for ages ending in 0 or 5, and 10 for 0 alone. #}
{% macro whipple_index(age, people, step) -%}
    {%- set in_range = age ~ ' between age_from and age_to' -%}
    {{ ratio(
        'coalesce(sum(' ~ people ~ ') filter (where ' ~ in_range ~ ' and ' ~ age ~ ' % ' ~ step ~ ' = 0), 0)',
        'sum(' ~ people ~ ') filter (where ' ~ in_range ~ ')',
        per='100 * ' ~ step
    ) }}
{%- endmacro %}


{# Myers blends two sums on each digit. The second starts ten years later; in his original form, the first ends sooner. #}
{% macro is_in_myers_sum(position, age, is_original='false') -%}
    {{ age }} between age_from + {{ 10 if position == 'second' else 0 }}
    and age_to - {{ 0 if position == 'second' else '10 * cast(' ~ is_original ~ ' as integer)' }}
{%- endmacro %}


{% macro myers_weight(position, digit) -%}
    ({{ '9 - ' ~ digit if position == 'second' else digit ~ ' + 1' }})
{%- endmacro %}


{# The weight of an age in the window of one digit of Bachi's index. #}
{% macro bachi_weight(age, first_age, last_age) -%}
    case
        when {{ age }} in ({{ first_age }}, {{ last_age }}) then 0.5
        when {{ age }} between {{ first_age }} and {{ last_age }} then 1
        else 0
    end
{%- endmacro %}


{% macro digit_deviation_points(blended_count, base_count) -%}
    ({{ ratio(blended_count, base_count, per=100) }} - 10)
{%- endmacro %}
