with groups as (
    select * from {{ ref('int_migration__stock_groups') }}
),

-- The first census's stock under the age that it reaches after so many years.
{% for name, years in [('cohorts', 'cohort_years'), ('five_years_younger', 5)] %}
    {{ name }} as (
        select pair_id, direction, least(age_start + {{ years }}, open_age) as age_start, sum(first_count) as stock
        from groups
        group by all
    ),
{% endfor %}

survival as (
    select * rename (interval_years as cohort_years) from {{ ref('int_migration__survival') }}
),

followed as (
    select
        groups.*,
        rates.rate_set_id,
        rates.is_default_rate_set,
        survival.survival_ratio,
        coalesce(cohorts.stock, 0) as cohort_count,
        coalesce(five_years_younger.stock, 0) as younger_count
    from groups
    inner join {{ ref('int_migration__rates') }} as rates using (area_id)
    left join cohorts using (pair_id, direction, age_start)
    left join five_years_younger using (pair_id, direction, age_start)
    left join survival using (life_table_id, sex, end_year, cohort_years, open_age, age_start)
    where rates.method = 'place_of_birth'
)

select
    variants.variant,
    rate_set_id,
    first_census_id,
    second_census_id,
    area_id,
    sex,
    direction,
    age_start,
    {{ five_year_width('age_start', 'open_age') }} as age_width,
    is_default_rate_set,
    first_count,
    second_count,
    shift_years,
    later_count - second_count as adjustment_count,
    cohort_count,
    survival_ratio,
    (cohort_count * survival_ratio + later_count) * ({{ ratio(1, 'survival_ratio') }} - 1) / 2 as death_count,
    later_count - earlier_count + death_count as migrant_count,
    case when migrant_count is null then 'life_table_missing' end as null_reason,
    {{ is_pair_simulated() }}
from followed
cross join lateral (
    values
    ('textbook', cohort_count, aligned_count, cohort_years - interval_years),
    -- The publication ages the cohort by the whole interval for deaths, but by five years for migrants.
    ('lattof2018', younger_count, second_count, 0)
) as variants (variant, earlier_count, later_count, shift_years)
