-- Grain: series and digit. Each age on the digit against the five ages centred on it (Noumbissi 1992).
with ranges as (
    select * from {{ ref('int_heaping__ranges') }}
    where index_name = 'spoorenberg' and has_single_ages
),

centred as (
    select
        ranges.*,
        ages.age_start,
        ages.person_count,
        case when count(ages.person_count) over five_ages = 5 then sum(ages.person_count) over five_ages end
            as five_age_count
    from ranges
    inner join {{ ref('int_population__ages') }} as ages
        on ranges.series_id = ages.series_id and ages.age_start between ranges.age_from and ranges.age_to
    window five_ages as (partition by ranges.series_id order by ages.age_start rows between 2 preceding and 2 following)
)

select
    series_id,
    'noumbissi' as index_name,
    age_from,
    age_to,
    age_start % 10 as digit,
    {{ complete_sum('person_count') }} as blended_count,
    -- Doubled, so that a digit without preference has 10%, as in the other indices.
    2 * {{ complete_sum('five_age_count') }} as base_count
from centred
where age_start between age_from + 2 and age_to - 2
group by all
