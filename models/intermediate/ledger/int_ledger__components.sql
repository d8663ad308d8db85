-- Grain: component, scenario, year and projected parent. From its own count to that of its parts.
-- The scenario's own area has no internal migrants, so those of its parts must sum to zero.
{% set by_step %}
    select scenario_id, year, area_id, end_count, unnest(['births', 'deaths', 'internal', 'international']) as step,
        unnest([birth_count, death_count, net_internal_count, net_international_count]) as event_count
{% endset %}

with areas as (
    {{ by_step }} from {{ ref('fct_area_projection_components') }}
    where sex = 'both'
),

remainders as (
    {{ by_step }} from {{ ref('fct_remainder_components') }}
    where sex = 'both'
),

parts as (
    select step, scenario_id, year, parent_id as area_id, sum(event_count) as event_count
    from areas
    inner join {{ ref('dim_projected_area') }} using (scenario_id, area_id)
    group by all
)

select
    step,
    scenario_id,
    year,
    area_id,
    areas.event_count as from_count,
    coalesce(parts.event_count, 0) as to_count,
    -coalesce(remainders.event_count, 0) as explained_count,
    'a remainder' as explanation,
    -- Net migrants are small differences of large counts, and carry those counts' rounding.
    1e-9 * areas.end_count as tolerated_count
from areas
inner join parts using (step, scenario_id, year, area_id)
left join remainders using (step, scenario_id, year, area_id)
where areas.event_count is not null
