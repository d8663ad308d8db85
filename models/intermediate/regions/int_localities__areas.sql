-- Grain: scenario with an urban share, parent and part, where all the siblings have one. Its own area has no parent.
{# The usual range of a nation's difference. An area's passes it when a village is reclassified, which happens once. #}
{% set lowest_pct, highest_pct = -5, 10 %}

with counted as (
    select census_id, area_id, urban_count, person_count from {{ ref('int_localities__counted') }}
    where sex = 'both'
),

scenarios as (
    select * from {{ ref('int_projection__scenarios') }}
    semi join {{ ref('int_projection__urban_shares') }} using (scenario_id)
    semi join counted using (census_id, area_id)
),

members as (
    select scenario_id, census_id, trend_census_id, parent_id, area_id, past_area_id, is_remainder, depth
    from {{ ref('int_projection__area_members') }}
    semi join scenarios using (scenario_id)
    union all
    select scenario_id, census_id, trend_census_id, null, area_id, area_id as past_area_id, false, 0
    from scenarios
),

parts as (
    select
        members.*,
        {%- for name in ['urban_count', 'person_count'] %}
            counted.{{ name }}
            - if(is_remainder, sum(counted.{{ name }}) filter (where not is_remainder) over siblings, 0)
                as own_{{ name }},
        {%- endfor %}
        if(urban_method = 'growth_difference', differences.difference_pct, 0) as difference_pct
    from members
    inner join scenarios using (scenario_id)
    left join counted on members.census_id = counted.census_id and members.area_id = counted.area_id
    left join {{ ref('int_projection__urban_trends') }} as differences
        on members.trend_census_id = differences.trend_census_id and members.past_area_id = differences.area_id
    window siblings as (partition by scenario_id, parent_id)
    qualify bool_and(counted.person_count is not null) over siblings
)

select
    scenario_id,
    census_id,
    parent_id,
    area_id,
    is_remainder,
    depth,
    least(greatest(coalesce({{ ratio('own_urban_count', 'own_person_count') }}, 0), 0), 1) as urban_share,
    case
        when parent_id is null or difference_pct is null then difference_pct
        else least(greatest(difference_pct, {{ lowest_pct }}), {{ highest_pct }})
    end as difference_pct,
    parent_id is not null and parts.difference_pct not between {{ lowest_pct }} and {{ highest_pct }} as is_capped
from parts
