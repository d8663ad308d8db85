{# The years that the UN's bundled figures cover. #}
{% macro un_first_year() %}2000{% endmacro %}


{% macro un_last_year() %}2100{% endmacro %}


{# The last year whose migrants have no ages there. #}
{% macro un_base_year() %}2020{% endmacro %}


{# The round of censuses of 2000 began in this year, and may take the UN's earliest rates. #}
{% macro un_first_census_year() %}1995{% endmacro %}


{# One of the UN's yearly figures for the country. Its first and last years hold before and after. #}
{% macro un_figure(measure, year) -%}
    (
        select un.value from {{ ref('int_reference__un_figures') }} as un
        where
            un.measure = {{ measure }}
            and un.year = cast(least(greatest({{ year }}, {{ un_first_year() }}), {{ un_last_year() }}) as varchar)
    )
{%- endmacro %}


{# The UN's rates by period and age, for the years that the scenarios span. #}
{% macro un_rates_by_age(measure) -%}
    select {{ years_governed('year') }}, sex, {{ age_group('age') }}, value
    from {{ ref('int_reference__un_figures') }}
    cross join (
        select
            min(base_year) as first_year,
            greatest(max(end_year), first_year + 1, {{ un_first_year() }} + 1) as last_year
        from {{ ref('int_projection__scenarios') }}
    ) as span
    where measure = '{{ measure }}' and year_to >= first_year and year_from <= last_year
{%- endmacro %}
