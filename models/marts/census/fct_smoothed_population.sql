select
    series.census_id,
    series.area_id,
    series.subgroup,
    series.sex,
    smoothed.* exclude (series_id),
    {{ is_simulated() }}
from {{ ref('int_smoothing__deviations') }} as smoothed
inner join {{ ref('int_population__series') }} as series using (series_id)
