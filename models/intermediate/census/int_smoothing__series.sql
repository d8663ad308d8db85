-- Grain: series, method and five-year group, for all ages. `reported` is one of the methods.
with methods as (
    select 'reported' as method
    union all
    select method from {{ ref('smoothers') }}
)

select
    series_id,
    method,
    age_start,
    reported.age_width,
    reported.person_count as reported_count,
    smoothed.series_id is not null as is_smoothed,
    is_smoothed or method = 'reported' as is_defined,
    case when is_smoothed then smoothed.person_count else reported.person_count end as person_count,
    case when is_smoothed then smoothed.null_reason when reported.person_count is null then 'ages_missing' end
        as null_reason
from {{ ref('int_smoothing__reported') }} as reported
cross join methods
left join {{ ref('int_smoothing__smoothed') }} as smoothed using (series_id, method, age_start)
