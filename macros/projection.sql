{# Keeps the rows of the area that each scenario names, from a model that may hold its parts too. #}
{% macro of_own_area() -%}
    semi join {{ ref('int_projection__scenarios') }} using (scenario_id, area_id)
{%- endmacro %}


{# The name of an area's life table, or fertility schedule, from the registers. #}
{% macro registered_rates_of(area_id) -%}
    'registered in ' || {{ area_id }}
{%- endmacro %}


{# A table serves the parts of an area if it has those that hold this share of the people. Tiny areas may have no
   events, and so no rows; any more that are missing may be counted in a neighbour's, on older boundaries. #}
{% macro nearly_everybody() -%}
    0.99
{%- endmacro %}


{# The people of each projected parent's listed parts. #}
{% macro listed_people() -%}
    select scenario_id, parent_id, sum(person_count) as listed_count
    from {{ ref('int_projection__area_members') }}
    where not is_remainder
    group by scenario_id, parent_id
{%- endmacro %}


{# The rows of `relation`, whose `person_counts` are a list by projected age group, as one row for each group. #}
{% macro by_projected_age(relation, columns) -%}
    select
        {{ columns | join(', ') }},
        unnest(age_starts) as age_start,
        unnest(age_widths) as age_width,
        unnest(person_counts) as person_count
    from {{ relation }}
    inner join {{ ref('int_projection__ages') }} using (scenario_id, year)
{%- endmacro %}


{# The components of the projected areas, or of their remainders, in each year after the base. #}
{% macro area_components(is_remainder) -%}
    select
        scenario_id,
        area_id,
        year,
        sex,
        earlier.person_count as start_count,
        birth_count,
        death_count,
        net_internal_count,
        net_international_count,
        control_count,
        later.person_count as end_count,
        is_implied,
        null_reason,
        {{ is_scenario_simulated() }}
    from {{ ref('int_projection__areas') }} as later
    semi join {{ ref('int_projection__scenarios') }} as scenarios
        on later.scenario_id = scenarios.scenario_id and later.year > scenarios.base_year
    left join (
        select scenario_id, area_id, is_remainder, year + 1 as year, sex, person_count
        from {{ ref('int_projection__areas') }}
    ) as earlier using (scenario_id, area_id, is_remainder, year, sex)
    where is_remainder = {{ is_remainder }}
{%- endmacro %}
