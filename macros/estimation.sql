{% macro decimal_year(date) -%}
    (year({{ date }}) + (dayofyear({{ date }}) - 0.5) / dayofyear(make_date(year({{ date }}), 12, 31)))
{%- endmacro %}


{# The UN's figure at a decimal year, on a straight line between the middles of two years. Null outside them. #}
{% macro un_rate_at(column, decimal_year) -%}
    (
        select
            case
                when count(un.{{ column }}) = 2 or min(abs(un.middle_year - ({{ decimal_year }}))) = 0
                    then sum(un.{{ column }} * (1 - abs(un.middle_year - ({{ decimal_year }}))))
            end
        from {{ ref('int_estimation__un_rates') }} as un
        where abs(un.middle_year - ({{ decimal_year }})) < 1
    )
{%- endmacro %}


{# Adds to the flags of an area at the top, as the UN's figure is of the whole country. #}
{% macro with_un_flag(flag, value, un_value) -%}
    nullif(concat_ws(
        ', ', {{ flag }}, case when parent_id is null and abs({{ value }} / {{ un_value }} - 1) > 0.25 then 'far_from_un' end
    ), '')
{%- endmacro %}


{# A table's rows, under the five-year groups of mothers that it has whole, by single age or otherwise. #}
{% macro in_mothers_groups(relation) -%}
    with labels as (
        select distinct census_id, area_id, age_start, age_width from {{ relation }}
        where age_start between 15 and 49
    ),

    -- Tables often label five-year groups by their first age alone.
    ages as (
        select
            *,
            case
                when age_width = 1 and bool_and(age_start % 5 = 0) over (partition by census_id, area_id) then 5
                else age_width
            end as years_of_age
        from labels
    ),

    whole as (
        select census_id, area_id, age_start from ages
        window same_group as (partition by census_id, area_id, age_start // 5)
        qualify
            sum(years_of_age) over same_group = 5
            and max(age_start + years_of_age) over same_group = age_start // 5 * 5 + 5
    )

    select given.* replace (given.age_start // 5 * 5 as age_start)
    from {{ relation }} as given
    semi join whole using (census_id, area_id, age_start)
{%- endmacro %}
