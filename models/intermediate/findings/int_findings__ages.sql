-- Grain: finding. How well ages are reported, by the United Nations' ratings, and whether that has improved.
with focus as (
    select * from {{ ref('int_findings__focus') }}
),

-- An index is compared only with one over the same ages.
indices as (
    select
        focus.*,
        indices.index_name,
        indices.value,
        indices.rating,
        lag(indices.value) over by_census as earlier_value,
        lag(focus.census_year) over by_census as earlier_year,
        lag(focus.census_date) over by_census as earlier_date
    from focus
    inner join {{ ref('fct_age_indices') }} as indices using (census_id, area_id)
    where
        index_name in ('whipple', 'un_joint_score')
        and subgroup = 'all' and sex = 'both' and is_default_range and indices.value is not null
        and focus.person_count >= {{ least_scored_count() }}
    window by_census as (partition by area_id, index_name, age_from, age_to order by census_date, census_id)
),

latest as (
    select
        *,
        -- A change under a tenth of the distance from perfect, or under two points, is not called one.
        abs(value - if(index_name = 'whipple', 100, 0)) as fault,
        abs(earlier_value - if(index_name = 'whipple', 100, 0)) as earlier_fault,
        case
            when {{ are_versions('earlier_date', 'census_date') }} then null
            when abs(fault - earlier_fault) < greatest(2, earlier_fault / 10) then 'about the same as'
            when fault < earlier_fault then 'better than'
            when fault > earlier_fault then 'worse than'
        end as change
    from indices
    qualify row_number() over (partition by area_id, index_name order by census_date desc, census_id desc) = 1
)

select
    if(index_name = 'whipple', 'age_heaping', 'age_accuracy') as finding_id,
    census_id,
    area_id,
    case when index_name = 'whipple' then if(fault >= 25, 95, 65) else if(fault >= 20, 90, 60) end as importance,
    case
        when index_name = 'whipple'
            then
                format(
                    '{} in {}: Whipple''s index is {:.0f}, which the UN rates as {}',
                    case
                        when value >= 125 then 'Many people rounded their age to a 0 or a 5'
                        when value >= 110 then 'Some people rounded their age to a 0 or a 5'
                        when value >= 90 then 'Few people rounded their age'
                        else 'Ages ending in 0 or 5 were avoided'
                    end,
                    census_year, value, rating
                )
        else format(
            'The counts by age group and sex of {} are {}: the UN rates their joint score of {:.0f} as {}',
            census_year, if(value < 20, 'regular', 'irregular'), value, rating
        )
    end || coalesce(format('. That is {} in {}, when it was {:.0f}', change, earlier_year, earlier_value), '') || '.'
        as finding,
    'fct_age_indices' as mart,
    is_simulated
from latest
