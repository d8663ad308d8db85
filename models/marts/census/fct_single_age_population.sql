select
    series.census_id,
    series.area_id,
    series.subgroup,
    series.sex,
    graduated.* exclude (series_id),
    case when graduated.person_count is null then 'ages_missing' end as null_reason,
    {{ is_simulated() }}
from {{ ref('int_graduation__single_ages') }} as graduated
inner join {{ ref('int_population__series') }} as series using (series_id)
