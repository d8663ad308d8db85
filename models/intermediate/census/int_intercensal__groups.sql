-- Grain: area, subgroup, sex, pair of censuses and the five-year groups that both have.
with counts as (
    {% for census in ['first', 'second'] %}
        select
            pairs.first_series_id,
            '{{ census }}' as census,
            {{ five_year_group('groups.age_start', 'pairs.open_age') }} as age_start,
            groups.person_count
        from {{ ref('int_intercensal__pairs') }} as pairs
        inner join {{ ref('int_population__five_year_groups') }} as groups
            on pairs.{{ census }}_series_id = groups.series_id
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

paired as (
    select
        first_series_id,
        age_start,
        {{ complete_sum('person_count', "census = 'first'") }} as first_count,
        {{ complete_sum('person_count', "census = 'second'") }} as second_count
    from counts
    group by all
)

select
    pairs.* exclude (first_person_count, second_person_count),
    paired.age_start,
    {{ five_year_width('age_start', 'open_age') }} as age_width,
    paired.first_count,
    paired.second_count,
    {{ aligned_count('first_count', 'second_count') }} as aligned_count
from paired
inner join {{ ref('int_intercensal__pairs') }} as pairs using (first_series_id)
