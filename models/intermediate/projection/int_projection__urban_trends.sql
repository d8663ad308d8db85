-- Grain: later of two censuses, and area, with its urban share at each, and the urban growth less the rural.
{{ config(materialized='ephemeral') }}

select
    second_census_id as trend_census_id,
    area_id,
    {%- for census in ['first', 'second'] %}
        {{ ratio(
            "sum(" ~ census ~ "_count) filter (where subgroup = 'urban')", "sum(" ~ census ~ "_count)", per=100
        ) }} as {{ census }}_urban_pct,
    {%- endfor %}
    max(growth_pct) filter (where subgroup = 'urban') - max(growth_pct) filter (where subgroup = 'rural')
        as difference_pct
from {{ ref('fct_intercensal_change') }}
where variant = 'textbook' and sex = 'both' and subgroup in ('urban', 'rural')
group by all
