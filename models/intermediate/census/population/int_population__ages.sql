-- Grain: series and age group, at the finest ages that all of its parts allow.
with parts as (
    select
        series_id,
        census_id,
        given_area_id as area_id,
        given_subgroup as subgroup,
        given_sex as sex,
        count(*) over (partition by series_id) > 1 as is_summed
    from {{ ref('int_population__series_parts') }}
),

-- Most series are one given series as it stands. Leaving them out of the sums spares a large load much of its memory.
given_ages as (
    select series_id, age_start, age_width, person_count
    from parts
    inner join {{ ref('int_population__input_ages') }} using (census_id, area_id, subgroup, sex)
    where not is_summed
),

part_ages as (
    select series_id, age_start, age_width, {{ complete_sum('person_count') }} as person_count
    from parts
    inner join {{ ref('int_population__input_ages') }} using (census_id, area_id, subgroup, sex)
    where is_summed
    group by all
),

uneven as (
    select series_id from part_ages
    group by series_id
    having not ({{ are_ages_seamless() }})
),

uneven_ages as (
    select * from part_ages
    semi join uneven using (series_id)
),

merged as (
    {{ with_overlaps_merged('uneven_ages', 'series_id') }}
)

select * from given_ages
union all
select * from part_ages
anti join uneven using (series_id)
union all
select
    series_id,
    group_start,
    {{ merged_width() }},
    {{ complete_sum('person_count') }}
from merged
group by series_id, group_start
