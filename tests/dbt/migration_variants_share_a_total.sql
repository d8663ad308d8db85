-- The published variant of the place-of-birth method moves migrants between ages, and changes no total.
with totals as (
    select
        variant,
        rate_set_id,
        first_census_id,
        area_id,
        sex,
        direction,
        sum(migrant_count - death_count - adjustment_count) as stock_change_count
    from {{ ref('fct_migrant_cohorts') }}
    group by all
)

select rate_set_id, first_census_id, area_id, sex, direction
from totals
group by all
having max(stock_change_count) - min(stock_change_count) > 1e-6
