with cells as (
    select census_id, area_id, step, sex, unnest(age_starts) as age, unnest(person_counts) as person_count
    from {{ ref('int_base__adjusted') }}
    semi join {{ ref('int_base__coverage') }} using (census_id, area_id)
    where step in ('unknown', 'coverage') and not is_remainder
),

margins as (
    select
        coverage.*,
        sum(person_count) filter (where step = 'unknown') as counted_count,
        sum(person_count) filter (where step = 'coverage') as corrected_count
    from {{ ref('int_base__coverage') }} as coverage
    inner join cells using (census_id, area_id)
    where coverage.sex in (cells.sex, 'both') and age >= age_start and age < {{ age_end() }}
    group by all
)

select
    census_id,
    area_id,
    sex,
    age_start,
    age_width,
    counted_count,
    corrected_count,
    net_undercount_pct as given_undercount_pct,
    {{ ratio('corrected_count - counted_count', 'corrected_count', per=100) }} as applied_undercount_pct,
    {{ is_simulated() }}
from margins
