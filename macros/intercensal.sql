{# Whether two dates are too near to be those of two censuses, as those of a count and its adjusted copy are. #}
{% macro are_versions(one_date, other_date) -%}
    (abs(datesub('month', {{ one_date }}, {{ other_date }})) < {{ setting('census.min_interval_months') }})
{%- endmacro %}


{# Pairs each census in `relation` with the next one that has the same `keys`, within a comparison set.
   `carried` columns come as first_<column> and second_<column>. Versions of one census are not paired, but four dates
   in a row that are each a month or more apart are a monthly or quarterly series, and are. #}
{% macro census_pairs(relation, keys, carried=[]) -%}
    with successive as (
        select
            comparison_set,
            {{ keys | join(', ') }},
            {%- for column in ['census_id', 'census_date'] + carried %}
                {{ column }} as first_{{ column }},
                lead({{ column }}) over by_date as second_{{ column }},
            {%- endfor %}
            cast(datesub('month', census_date, lead(census_date) over by_date) as integer) as whole_months
        from {{ relation }}
        inner join {{ ref('dim_census') }} using (census_id)
        where census_date is not null
        window by_date as (partition by comparison_set, {{ keys | join(', ') }} order by census_date, census_id)
    ),

    steps as (
        select
            *,
            {{ are_versions('first_census_date', 'second_census_date') }} as is_short
        from successive
        where second_census_date > first_census_date
    )

    select
        * exclude (comparison_set, whole_months, is_short),
        -- Counted in months, so that two censuses on one day of the year are a whole number of years apart.
        whole_months / 12 + datediff('day', first_census_date + to_months(whole_months), second_census_date) / 365.25
            as interval_years,
        cast(5 * greatest(round(interval_years / 5), 1) as integer) as cohort_years
    from steps
    window by_date as (partition by comparison_set, {{ keys | join(', ') }} order by first_census_date)
    qualify
        not is_short
        {%- for before in range(3) %}
            or count_if(is_short and whole_months >= 1)
            over (by_date rows between {{ before }} preceding and {{ 2 - before }} following) = 3
        {%- endfor %}
{%- endmacro %}


{# An age group's count `cohort_years` after the first census. #}
{% macro aligned_count(first_count, second_count) -%}
    {{ along_trend(first_count, second_count, 'cohort_years / interval_years') }}
{%- endmacro %}


{# The count at some share of the way between two: along an exponential, or a straight line where one is zero. #}
{% macro along_trend(first_count, second_count, share) -%}
    case
        when {{ share }} = 1 then {{ second_count }}
        when {{ first_count }} > 0 and {{ second_count }} > 0
            then {{ first_count }} * pow({{ second_count }} / {{ first_count }}, {{ share }})
        when {{ first_count }} + {{ second_count }} is not null
            then greatest({{ first_count }} + ({{ second_count }} - {{ first_count }}) * {{ share }}, 0)
    end
{%- endmacro %}
