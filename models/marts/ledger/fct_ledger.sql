{# Sums of floating-point numbers differ by less than a thousandth of a person, or a billionth of a large count. #}
{% set float_error = 'greatest(0.001, 1e-9 * from_count)' %}

with steps as (
    {%- for step, model in [
        ('read', ref('int_ledger__read')),
        ('parts', ref('int_ledger__parts')),
        ('adjusted', ref('int_ledger__adjusted')),
        ('adjusted_parts', ref('int_ledger__adjusted_parts')),
        ('estimate', ref('int_ledger__estimate')),
        ('base', ref('int_ledger__base')),
        ('year', ref('int_ledger__year')),
        ('areas', ref('int_ledger__areas')),
        ('view', ref('int_ledger__view')),
    ] %}
        select '{{ step }}' as step, * from {{ model }}
        union all by name
    {%- endfor %}
    select * from {{ ref('int_ledger__components') }}
    union all by name
    select * from {{ ref('int_ledger__localities') }}
),

balanced as (
    select
        *,
        to_count - from_count - explained_count as gap_count,
        abs(explained_count) > {{ float_error }} as is_explained,
        greatest(tolerated_count, {{ float_error }}) as allowed_count
    from steps
)

select
    step,
    census_id,
    scenario_id,
    year,
    area_id,
    from_count,
    to_count,
    if(is_explained, explained_count, 0) as explained_count,
    if(is_explained, explanation, null) as explanation,
    if(abs(gap_count) <= {{ float_error }}, 0, gap_count) as unexplained_count,
    coalesce(tolerated_count, 0) as tolerated_count,
    coalesce(censuses.is_simulated, scenarios.is_simulated) as is_simulated,
    from_count + balanced.explained_count - allowed_count as min_to_count,
    from_count + balanced.explained_count + allowed_count as max_to_count
from balanced
left join (select census_id, is_simulated from {{ ref('dim_census') }}) as censuses using (census_id)
left join (select scenario_id, is_simulated from {{ ref('dim_scenario') }}) as scenarios using (scenario_id)
