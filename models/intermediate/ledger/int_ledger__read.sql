-- Grain: census and area with a count of its own. From the file's total to the rows in the marts.
with loaded as (
    select census_id, area_id, sex, person_count from {{ ref('fct_population') }}
    where subgroup = 'all'
    union all
    select census_id, area_id, sex, person_count from {{ ref('fct_population_not_stated') }}
    where subgroup = 'all'
),

totals as (
    select
        census_id,
        area_id,
        sum(person_count) filter (where sex = 'both') as both_count,
        sum(person_count) as any_count
    from loaded
    group by census_id, area_id
),

-- Without a series for both sexes, that label has only those of unknown sex.
compared as (
    select
        given.*,
        given.person_count + printed_excess_count as from_count,
        coalesce(if(populations.person_count is null and not has_missing_ages, any_count, both_count), any_count, 0)
            as to_count,
        abs(printed_excess_count) <= sqrt(squared_units) and rounding_unit > 1 as is_rounding
    from {{ ref('int_population__given_totals') }} as given
    left join totals using (census_id, area_id)
    left join (select * from {{ ref('int_population__totals') }} where subgroup = 'all') as populations
        using (census_id, area_id)
    where given.person_count is not null
)

select
    census_id,
    area_id,
    from_count,
    to_count,
    if(left_out is not null or is_rounding, -printed_excess_count, 0) as explained_count,
    coalesce('left out: ' || left_out, 'rounding') as explanation,
    {{ tolerated_gap('from_count', 'squared_units') }} as tolerated_count
from compared
