-- Grain: pair of censuses, direction and five-year group, with the stock at each census.
with grid as (
    select pairs.*, directions.direction, cast(unnest(range(0, open_age + 1, 5)) as integer) as age_start
    from {{ ref('int_migration__stock_pairs') }} as pairs
    cross join lateral (values ('in', has_in), ('out', has_out)) as directions (direction, is_known)
    where directions.is_known
),

counts as (
    select
        pairs.pair_id,
        stock.direction,
        {{ five_year_group('stocks.age_start', 'pairs.open_age') }} as age_start,
        sum(stock.person_count) filter (where stocks.census_id = pairs.first_census_id) as first_sum,
        sum(stock.person_count) filter (where stocks.census_id = pairs.second_census_id) as second_sum
    from {{ ref('int_migration__stock_pairs') }} as pairs
    inner join {{ ref('int_migration__stocks') }} as stocks using (area_id, sex)
    cross join lateral (values ('in', in_count), ('out', out_count)) as stock (direction, person_count)
    group by all
)

select
    grid.* exclude (has_in, has_out),
    coalesce(first_sum, 0) as first_count,
    coalesce(second_sum, 0) as second_count,
    {{ aligned_count('first_count', 'second_count') }} as aligned_count
from grid
left join counts using (pair_id, direction, age_start)
