{# The first age after a group. An open group ends beyond any age. #}
{% macro age_end(age_start='age_start', age_width='age_width') -%}
    ({{ age_start }} + coalesce({{ age_width }}, 999))
{%- endmacro %}


{# The five-year group of an age, or the open group from `open_age`. #}
{% macro five_year_group(age, open_age) -%}
    least({{ age }} // 5 * 5, {{ open_age }})
{%- endmacro %}


{% macro five_year_width(age_start, open_age) -%}
    case when {{ age_start }} < {{ open_age }} then 5 end
{%- endmacro %}


{# An aggregate: the age up to which a set of age groups can be gathered into closed five-year groups. #}
{% macro five_year_age_below() -%}
    coalesce(
        min(age_start) filter (where age_start // 5 != ({{ age_end() }} - 1) // 5),
        max({{ age_end() }})
    ) // 5 * 5
{%- endmacro %}


{# The columns age_start and age_width of a place in a list of five-year groups, counted from 1. #}
{% macro five_year_group_at(position) -%}
    cast(5 * ({{ position }} - 1) as integer) as age_start,
    case when {{ position }} <= closed_count then 5 end as age_width
{%- endmacro %}


{# An aggregate, without a sort: age groups run from 0 with no gap or overlap if each ends where another starts.
   The two sets of ages are compared by the sums of their 64-bit hashes. #}
{% macro are_ages_seamless(end=age_end()) -%}
    sum(hash({{ end }})) + hash(0) = sum(hash(age_start)) + hash(max({{ end }}))
{%- endmacro %}


{# The rows of a relation with `age_end` and `group_start`. Among those with one key, age groups that overlap share a
   `group_start`: a new one begins where all younger groups have ended. #}
{% macro with_overlaps_merged(relation, key) -%}
    select
        *,
        max(age_start) filter (where age_start >= coalesce(younger_end, 0)) over (
            partition by {{ key }} order by age_start, age_end rows unbounded preceding
        ) as group_start
    from (
        select
            *,
            {{ age_end() }} as age_end,
            max(age_end) over (
                partition by {{ key }} order by age_start, age_end rows between unbounded preceding and 1 preceding
            ) as younger_end
        from {{ relation }}
    ) as reached
{%- endmacro %}


{# An aggregate over such rows: the width of the merged group, which is open if any of its parts is. #}
{% macro merged_width() -%}
    case when count(age_width) = count(*) then max(age_end) - group_start end
{%- endmacro %}
