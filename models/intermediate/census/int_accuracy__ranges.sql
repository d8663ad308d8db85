-- Grain: place, purpose, method and first age. The ages over which ratios are scored, cut to the data.
with places as (
    select
        place_id,
        min(five_year_age_below) as age_below,
        count(*) filter (where sex != 'both') = 2 as has_each_sex
    from {{ ref('int_population__series') }}
    group by place_id
),

ranges as (
    select places.*, seeded.*
    from places
    cross join {{ ref('index_ranges') }} as seeded
    where seeded.family = 'accuracy'
),

cut as (
    select *, 'index' as purpose, 'reported' as method, least(age_to, age_below - 1) as cut_age_to
    from ranges
    union all
    -- Smoothers are compared on the ages that all of them reach: whole decades, less the first and the last.
    select ranges.*, 'comparison', methods.method, least(age_to, age_below // 10 * 10 - 11)
    from ranges
    cross join (select distinct method from {{ ref('int_smoothing__smoothed') }}) as methods
    where not ranges.is_default_range
)

select
    place_id,
    purpose,
    method,
    is_default_range,
    has_each_sex,
    age_from,
    cut_age_to >= lowest_age_to as has_groups,
    case when has_groups then cut_age_to else age_to end as age_to
from cut
