with totals as (
    select
        census_id,
        area_id,
        sum(list_sum(person_counts)) filter (where not is_remainder) as person_count,
        sum(list_sum(person_counts)) filter (where not is_remainder and sex = 'male') as male_count,
        sum(list_sum(person_counts)) filter (where not is_remainder and sex = 'female') as female_count,
        coalesce(sum(list_sum(person_counts)) filter (where is_remainder), 0) as remainder_count
    from {{ ref('int_base__adjusted') }}
    where step = 'parent'
    group by census_id, area_id
)

select
    census_id,
    area_id,
    areas.reference_date,
    areas.person_count as counted_count,
    totals.person_count,
    totals.male_count,
    totals.female_count,
    totals.remainder_count,
    case when areas.years_moved != 0 then areas.growth_pct end as growth_pct,
    case when totals.person_count is null then 'ages_or_sexes_missing' end as null_reason,
    {{ is_simulated() }}
from {{ ref('int_base__areas') }} as areas
left join totals using (census_id, area_id)
