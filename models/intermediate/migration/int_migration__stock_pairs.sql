-- Grain: area, sex and pair of successive censuses with a birthplace table by age.
with tables as (
    select census_id, least({{ five_year_age_below() }}, max(age_start) // 5 * 5) as open_age
    from {{ ref('int_migration__common_streams') }}
    group by census_id
),

scope as (
    select * from {{ ref('int_migration__stock_scope') }}
    inner join tables using (census_id)
    -- With males and females at hand, both sexes are their sum.
    qualify sex != 'both' or count(*) over (partition by census_id, area_id) = 1
),

pairs as (
    {{ census_pairs('scope', ['area_id', 'sex'], ['open_age', 'has_in', 'has_out']) }}
)

select
    row_number() over (order by area_id, sex, first_census_id) as pair_id,
    area_id,
    sex,
    first_census_id,
    second_census_id,
    interval_years,
    cohort_years,
    cast(year(first_census_date) + cohort_years as integer) as end_year,
    least(first_open_age, second_open_age, 100) as open_age,
    first_has_in and second_has_in as has_in,
    first_has_out and second_has_out as has_out
from pairs
where open_age >= cohort_years
