-- The projection marts under the names of the printed numbers.
{% set by_year = {'basis': 'scenario_id', 'year': 'year'} %}
{% set by_sex = dict(by_year, area_id='area_id', sex='sex') %}
{% set ages = ['age_start', 'age_width'] %}

with totals as (
    select *, lag(value, 5) over (partition by scenario_id, area_id, sex order by year) as five_years_before
    from {{ ref('fct_projection_indicators') }}
    where indicator_name = 'person_count' and scenario_id in (select basis from {{ ref('int_published__printed') }})
)

{{ cells(ref('fct_projection'), [('projected_count', 'person_count')], dict(by_sex, subgroup="'all'"), ages) }}
union all
{{ cells(
    ref('fct_projection_localities'), [('projected_count', 'person_count')],
    dict(by_sex, subgroup='subgroup', sex="'both'")
) }}
union all
{{ cells(ref('fct_projection_indicators'), [('indicator_name', 'value')], by_sex) }}
union all
{{ cells(ref('fct_projection_assumptions'), [("'assumed_' || mart.measure", 'value')], by_year) }}
union all
{{ cells(ref('fct_projection_age_bands'), [('age_band_count', 'person_count')], by_sex, ages) }}
union all
{{ cells('totals', [('five_year_growth_pct', growth_pct('five_years_before', 'value', 5))], by_sex) }}
