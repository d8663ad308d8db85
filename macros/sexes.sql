{# The rows of `relation` as given, and again as `both`: male with female where `keys` have the two,
   otherwise what was given for both sexes. The caller sums them. #}
{% macro with_both_sexes(relation, keys) -%}
    select *, sex as given_sex
    from {{ relation }}
    where sex in ('male', 'female')
    union all
    select * replace ('both' as sex)
    from (
        select *, sex as given_sex
        from {{ relation }}
        where sex in ('male', 'female', 'both')
        window same_keys as (partition by {{ keys | join(', ') }})
        qualify (sex != 'both') = (bool_or(sex = 'male') over same_keys and bool_or(sex = 'female') over same_keys)
    ) as parts
{%- endmacro %}


{# For `qualify`: males and females, or both sexes where that is all there is. #}
{% macro is_sex_summable(keys) -%}
    sex != 'both' or bool_and(sex = 'both') over (partition by {{ keys }})
{%- endmacro %}
