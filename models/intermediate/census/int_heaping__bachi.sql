-- Grain: series and digit. Each digit has its own window of ages, with half weight on both ends (PAS SINGAGE).
with windows as (
    select
        ranges.*,
        digits.digit,
        digits.first_age,
        -- The last window ends on the range's last age, and all have its length.
        ranges.age_to - (select max(first_age) from {{ ref('bachi_windows') }}) + digits.first_age as last_age
    from {{ ref('int_heaping__ranges') }} as ranges
    cross join {{ ref('bachi_windows') }} as digits
    where ranges.index_name = 'bachi' and ranges.has_single_ages
),

weighted as (
    select
        windows.*,
        ages.age_start,
        ages.person_count * {{ bachi_weight('ages.age_start', 'first_age', 'last_age') }} as weighted_count
    from windows
    inner join {{ ref('int_population__ages') }} as ages
        on windows.series_id = ages.series_id and ages.age_start between windows.first_age and windows.last_age
)

select
    series_id,
    index_name,
    age_from,
    age_to,
    digit,
    {{ complete_sum('weighted_count', 'age_start % 10 = digit') }} as blended_count,
    {{ complete_sum('weighted_count') }} as base_count
from weighted
group by all
