-- Grain: series, smoother and five-year group. How far smoothing moves the age distribution, in points.
with totals as (
    select
        series_id,
        method,
        {{ complete_sum('reported_count') }} as all_ages_total,
        {{ complete_sum('reported_count', 'is_smoothed') }} as reported_total,
        {{ complete_sum('person_count', 'is_smoothed') }} as smoothed_total
    from {{ ref('int_smoothing__series') }}
    where method != 'reported'
    group by all
),

percents as (
    select
        smoothed.*,
        {{ ratio('reported_count', 'all_ages_total', per=100) }} as reported_pct,
        {{ ratio('reported_count', 'reported_total', per=100) }} as comparable_pct,
        case when is_smoothed then {{ ratio('person_count', 'smoothed_total', per=100) }} end as smoothed_pct
    from {{ ref('int_smoothing__series') }} as smoothed
    inner join totals using (series_id, method)
)

select
    * exclude (comparable_pct, smoothed_pct, is_defined),
    comparable_pct - smoothed_pct as deviation_points,
    -- Tekpli (2013, Table 5.2) takes reported percents of all ages, and smoothed ones of the method's ages.
    reported_pct - smoothed_pct as deviation_points_as_published
from percents
