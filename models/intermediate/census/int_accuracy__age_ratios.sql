-- Grain: series, method and five-year group. A ratio exists where the method defines both neighbours.
with neighboured as (
    select
        *,
        (lag(person_count) over by_age + lead(person_count) over by_age) / 2 as neighbour_count
    from {{ ref('int_smoothing__series') }}
    where is_defined and age_width = 5
    window by_age as (partition by series_id, method order by age_start)
    qualify lead(age_start) over by_age - lag(age_start) over by_age = 10
)

select
    series_id,
    method,
    age_start,
    {{ ratio('person_count', 'neighbour_count', per=100) }} as age_ratio,
    age_ratio - 100 as deviation_points,
    case
        when person_count + neighbour_count is null then 'ages_missing'
        when neighbour_count = 0 then 'empty_age_group'
    end as null_reason
from neighboured
