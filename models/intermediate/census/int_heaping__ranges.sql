-- Grain: series and heaping index. Where single ages stop early, the range is shortened by whole decades.
with ranges as (
    select * from {{ ref('index_ranges') }}
    where family = 'heaping'
),

first_groups as (
    select ages.series_id, ranges.index_name, min(ages.age_start) as first_group_age
    from {{ ref('int_population__ages') }} as ages
    inner join ranges on {{ age_end('ages.age_start', 'ages.age_width') }} > ranges.age_from
    where ages.age_width is distinct from 1
    group by all
),

cut as (
    select
        series_id,
        index_name,
        ranges.* exclude (index_name),
        least(first_groups.first_group_age, series.age_below) as single_age_below,
        ranges.age_to - 10 * greatest((ranges.age_to - single_age_below + 10) // 10, 0) as cut_age_to
    from {{ ref('int_population__series') }} as series
    cross join ranges
    left join first_groups using (series_id, index_name)
)

select
    series_id,
    index_name,
    age_from,
    cut_age_to >= lowest_age_to as has_single_ages,
    case when has_single_ages then cut_age_to else age_to end as age_to
from cut
