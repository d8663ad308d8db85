{# Joins each pair of censuses to the two ways of counting the years between them, as `variant` and `years`. #}
{% macro join_growth_variants() -%}
    cross join lateral (
        values
            ('textbook', interval_years),
            ('tekpli2013', year(second_census_date) - year(first_census_date))
    ) as variants (variant, years)
{%- endmacro %}


{% macro growth_null_reason(first_count, second_count) -%}
    case
        when {{ first_count }} + {{ second_count }} is null then 'ages_missing'
        when least({{ first_count }}, {{ second_count }}) = 0 then 'empty_age_group'
        when years = 0 then 'same_year'
    end
{%- endmacro %}
