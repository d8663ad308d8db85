select
    places.census_id,
    places.area_id,
    places.subgroup,
    ratios.* exclude (place_id),
    {{ is_simulated() }}
from {{ ref('int_accuracy__sex_ratios') }} as ratios
inner join {{ ref('int_population__places') }} as places using (place_id)
