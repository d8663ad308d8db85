select
    series.census_id,
    series.area_id,
    series.subgroup,
    series.sex,
    ratios.* exclude (series_id),
    5 as age_width,
    {{ is_simulated() }}
from {{ ref('int_accuracy__age_ratios') }} as ratios
inner join {{ ref('int_population__series') }} as series using (series_id)
