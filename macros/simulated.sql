{# The column is_simulated of a row that rests on these censuses. #}
{% macro is_simulated(census_id='census_id', other_census_id=none) -%}
    (
        {%- for column in [census_id, other_census_id] | select %}
            {{ 'or' if not loop.first }} {{ column }} in (
                select simulated.census_id from {{ ref('dim_census') }} as simulated where simulated.is_simulated
            )
        {%- endfor %}
    ) as is_simulated
{%- endmacro %}


{% macro is_pair_simulated() -%}
    {{ is_simulated('first_census_id', 'second_census_id') }}
{%- endmacro %}


{% macro is_scenario_simulated() -%}
    scenario_id in (
        select simulated.scenario_id from {{ ref('dim_scenario') }} as simulated where simulated.is_simulated
    ) as is_simulated
{%- endmacro %}
