-- Grain: finding. What made the adjusted base of the latest census, and why.
with steps as (
    select
        census_id,
        area_id,
        string_agg(
            case step
                when 'unknown' then format('{} people of unknown age or sex were shared out', {{ people_in_words('(to_count - from_count)') }})
                when 'coverage'
                    then format('a net undercount of {:.1f}% was corrected', {{ ratio('to_count - from_count', 'to_count', per=100) }})
                when 'open_age' then 'the open age group was spread to 100'
                when 'smoothing' then format(
                    'the ages were {}, as {}',
                    if(method = 'graduation', 'evened out within five-year groups', 'smoothed (' || replace(method, '_', ' ') || ')'),
                    split_part(reason, ';', 1)
                )
                when 'children' then format('children were rebuilt, by {:,.0f}', to_count - from_count)
                when 'date' then 'the count was moved to the reference day'
            end, '; ' order by step_number
        ) filter (where method != 'none') as deeds,
        max(reason) filter (where step = 'smoothing' and method = 'none') as why_not_smoothed
    from {{ ref('fct_base_steps') }}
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
