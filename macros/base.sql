{# Whether the user asks for the adjusted base, apart from naming it in a scenario. #}
{% macro is_base_asked_for() -%}
    ({{ is_section_given('base') }} or exists (select 1 from {{ ref('stg_base__coverage') }}))
{%- endmacro %}


{# The day of a year that estimates and the adjusted base refer to. #}
{% macro reference_date_of(year) -%}
    cast({{ year }} || '-' || {{ setting('estimates.reference_day', 'varchar') }} as date)
{%- endmacro %}


{# The rows of `relation`, whose `lists` are by age, and again as `both` where they are of males and females.
   `sums` are its plain counts, and `keys` all of its other columns. #}
{% macro with_sexes_added(relation, keys, lists=[], sums=[]) -%}
    select {{ (keys + ['sex'] + lists + sums) | join(', ') }}
    from {{ relation }}
    union all
    select
        {{ keys | join(', ') }},
        'both'
        {%- for name in lists %},
            list_transform(
                list_zip(first({{ name }}) filter (where sex = 'male'), first({{ name }}) filter (where sex = 'female')),
                lambda pair: pair[1] + pair[2]
            )
        {%- endfor %}
        {%- for name in sums %}, sum({{ name }}){% endfor %}
    from {{ relation }}
    where sex != 'both'
    group by {{ keys | join(', ') }}
{%- endmacro %}
