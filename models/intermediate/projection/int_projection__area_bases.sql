-- Grain: scenario, area below the scenario's own, sex and age group. Siblings come all together or not at all.
with areas as (
    select scenarios.scenario_id, scenarios.census_id, ancestry.area_id, areas.parent_id, ancestry.distance as depth
    from {{ ref('int_projection__scenarios') }} as scenarios
    inner join {{ ref('int_geography__ancestry') }} as ancestry on scenarios.area_id = ancestry.ancestor_id
    inner join {{ ref('int_geography__census_areas') }} as areas
        on scenarios.census_id = areas.census_id and ancestry.area_id = areas.area_id
    where scenarios.subnational_method != 'none' and ancestry.distance > 0
),

counted as (
    select areas.*, places.place_id
    from areas
    left join (select * from {{ ref('int_population__places') }} where subgroup = 'all') as places
        using (census_id, area_id)
    qualify bool_and(places.person_count is not null) over (partition by areas.scenario_id, areas.parent_id)
)

select counted.scenario_id, counted.depth, counted.parent_id, counted.area_id, series.sex, age_start, ages.person_count
from counted
inner join {{ ref('int_population__series') }} as series using (place_id)
inner join {{ ref('int_population__ages') }} as ages using (series_id)
