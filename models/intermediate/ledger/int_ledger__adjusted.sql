-- Grain: census and area with an adjusted base. From its count to that base.
-- Sharing out, spreading and smoothing move people between ages, so any change that they make is unexplained.
with changes as (
    select census_id, area_id, step_number, step, to_count - from_count as change_count
    from {{ ref('fct_base_steps') }}
    where step in ('coverage', 'children', 'date', 'parent')
),

explained as (
    select
        census_id,
        area_id,
        sum(change_count) as explained_count,
        string_agg(
            case step
                when 'coverage' then 'the undercount'
                when 'children' then 'children rebuilt'
                when 'date' then 'growth to the reference day'
                else 'fitting to its parent'
            end, ', ' order by step_number
        ) filter (where abs(change_count) > 0.001) as explanation
    from changes
    group by census_id, area_id
),

adjusted as (
    select census_id, area_id, sum(person_count) as person_count
    from {{ ref('fct_base_population') }}
    where sex = 'both'
    group by census_id, area_id
)

select
    census_id,
    area_id,
    counted.person_count as from_count,
    coalesce(adjusted.person_count, 0) as to_count,
    coalesce(explained_count, 0) as explained_count,
    explanation
from {{ ref('dim_census_area') }} as counted
semi join (select * from {{ ref('fct_base_totals') }} where null_reason is null) as bases using (census_id, area_id)
left join adjusted using (census_id, area_id)
left join explained using (census_id, area_id)
