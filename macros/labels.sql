{# Labels as the intake writes them. Ages: 7, 5-9, 80+ and unknown. Years: 2020 and 2020-2025. #}

{% macro age_group(label) -%}
    {%- set text = 'cast(' ~ label ~ ' as varchar)' -%}
    {%- set first = "try_cast(rtrim(split_part(" ~ text ~ ", '-', 1), '+') as integer)" -%}
    {{ first }} as age_start,
    case
        when not ends_with({{ text }}, '+') then try_cast(split_part({{ text }}, '-', -1) as integer) - {{ first }} + 1
    end as age_width
{%- endmacro %}


{# The first and last year that a label governs: 2020-2025 governs the steps into 2021 to 2025. #}
{% macro years_governed(label) -%}
    {%- set text = 'cast(' ~ label ~ ' as varchar)' -%}
    cast(split_part({{ text }}, '-', 1) as integer) + cast(contains({{ text }}, '-') as integer) as year_from,
    cast(split_part({{ text }}, '-', -1) as integer) as year_to
{%- endmacro %}


{% macro first_day(month_label) -%}
    cast({{ month_label }} || '-01' as date)
{%- endmacro %}


{% macro age_label(age_start='age_start', age_width='age_width') -%}
    case
        when {{ age_width }} is null then {{ age_start }} || '+'
        when {{ age_width }} = 1 then cast({{ age_start }} as varchar)
        else {{ age_start }} || '-' || ({{ age_start }} + {{ age_width }} - 1)
    end
{%- endmacro %}


{# The label of the five-year group that an age lies in. A wider group keeps its own. #}
{% macro five_year_label(age_start, age_width) -%}
    case
        when {{ age_start }} % 5 + {{ age_width }} <= 5 then {{ age_label('(' ~ age_start ~ ' // 5 * 5)', 5) }}
        else {{ age_label(age_start, age_width) }}
    end
{%- endmacro %}
