select
    cast(census_id as varchar) as census_id,
    cast(area_id as varchar) as area_id,
    cast(person_count as double) as person_count,
    cast(elderly_pct as double) as elderly_pct,
    cast(sex_ratio as double) as sex_ratio,
    cast(adult_sex_ratio as double) as adult_sex_ratio,
    cast(urban_pct as double) as urban_pct,
    cast(growth_pct as double) as growth_pct,
    cast(in_count as double) as in_count
from {{ input('migration', 'district_predictors') }}
