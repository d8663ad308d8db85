-- Grain: area, subgroup, sex and pair of successive censuses.
with series as (
    select series.*, last_groups.last_age
    from {{ ref('int_population__series') }} as series
    inner join (
        select series_id, max(age_start) as last_age
        from {{ ref('int_population__five_year_groups') }}
        group by series_id
    ) as last_groups using (series_id)
),

pairs as (
    {{ census_pairs('series', ['area_id', 'subgroup', 'sex'], ['series_id', 'place_id', 'person_count', 'last_age']) }}
)

select
    * exclude (first_last_age, second_last_age),
    least(first_last_age, second_last_age) as open_age
from pairs
