-- Grain: life table, sex, interval and open age for which a migration method needs survival ratios.
select rates.life_table_id, pairs.sex, pairs.end_year, pairs.cohort_years as interval_years, pairs.open_age
from {{ ref('int_migration__stock_pairs') }} as pairs
inner join {{ ref('int_migration__rates') }} as rates using (area_id)
where rates.method = 'place_of_birth'
union
select life_table_id, unnest(['male', 'female']), year, 5, open_age
from {{ ref('int_migration__residual_steps') }}
