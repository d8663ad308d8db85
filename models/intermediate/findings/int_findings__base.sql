-- Grain: finding. What made the adjusted base of the latest census, and why.
with changes as (
    select *, to_count - from_count as change_count, split_part(reason, ';', 1) as first_reason
    from {{ ref('fct_base_steps') }}
),

worded as (
    select
        *,
        case
            when step = 'unknown'
                then format('{} people of unknown age or sex were shared out', {{ people_in_words('change_count') }})
            when step = 'coverage'
                then format('a net undercount of {:.1f}% was corrected', {{ ratio('change_count', 'to_count', 100) }})
            when step = 'open_age' then 'the open age group was spread to 100'
            when method = 'graduation' then 'the ages were evened out within five-year groups, as ' || first_reason
            when step = 'smoothing'
                then format('the ages were smoothed ({}), as {}', replace(method, '_', ' '), first_reason)
            when step = 'children' then format('children were rebuilt, by {:,.0f}', change_count)
            when step = 'date' then 'the count was moved to the reference day'
        end as deed
    from changes
),

steps as (
    select
        census_id,
        area_id,
        string_agg(deed, '; ' order by step_number) filter (where method != 'none') as deeds,
        max(reason) filter (where step = 'smoothing' and method = 'none') as why_not_smoothed
    from worded
    group by census_id, area_id
),

latest as (
    select * from {{ ref('int_findings__focus') }}
    inner join steps using (census_id, area_id)
    {{ of_the_latest_census() }}
)

select
    'adjusted_base' as finding_id,
    census_id,
    area_id,
    88 as importance,
    format(
        'The adjusted base has {:,.0f} people on {}, from {:,.0f} counted{}.{}',
        totals.person_count, coalesce(strftime(reference_date, '%-d %B %Y'), 'the census''s day'), counted_count,
        coalesce(': ' || deeds, ''), coalesce(' The ages were not smoothed, as ' || why_not_smoothed || '.', '')
    ) as finding,
    'fct_base_steps' as mart,
    latest.is_simulated
from latest
inner join {{ ref('fct_base_totals') }} as totals using (census_id, area_id)
