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
                then {{ say("{count:people} people of unknown age or sex were shared out", count='change_count') }}
            when step = 'coverage'
                then {{ say(
                    "a net undercount of {pct:.1f}% was corrected", pct=ratio('change_count', 'to_count', 100)
                ) }}
            when step = 'open_age' then {{ say("the open age group was spread to 100") }}
            when method = 'graduation'
                then {{ say("the ages were evened out within five-year groups, as {why:word}", why='first_reason') }}
            when step = 'smoothing'
                then {{ say(
                    "the ages were smoothed ({method:word}), as {why:word}",
                    method="replace(method, '_', ' ')", why='first_reason'
                ) }}
            when step = 'children' then {{ say("children were rebuilt, by {count:,.0f}", count='change_count') }}
            when step = 'date' then {{ say("the count was moved to the reference day") }}
        end as deed
    from changes
),

steps as (
    select
        census_id,
        area_id,
        list(deed order by step_number) filter (where method != 'none') as deeds,
        max(reason) filter (where step = 'smoothing' and method = 'none') as why_not_smoothed
    from worded
    group by census_id, area_id
),

latest as (
    select * from {{ ref('int_findings__focus') }}
    inner join steps using (census_id, area_id)
    {{ of_the_latest_census() }}
),

said as (
    select
        census_id,
        area_id,
        totals.person_count,
        latest.is_simulated,
        coalesce(
            {{ say("on {day:date}", day='reference_date') }}, {{ say("on the census's day") }}
        ) as dated,
        {{ say(
            "The adjusted base has {count:,.0f} people {dated:said}, from {counted:,.0f} counted",
            count='totals.person_count', dated='dated', counted='counted_count'
        ) }} as outcome,
        {{ joined('deeds', '; ') }} as all_deeds,
        coalesce(
            {{ say("{outcome:said}: {deeds:said}.", outcome='outcome', deeds='all_deeds') }},
            {{ say("{outcome:said}.", outcome='outcome') }}
        ) as what_was_done,
        {{ say("The ages were not smoothed, as {why:word}.", why='why_not_smoothed') }} as what_was_not
    from latest
    inner join {{ ref('fct_base_totals') }} as totals using (census_id, area_id)
    where totals.person_count is not null
)

select
    'adjusted_base' as finding_id,
    census_id,
    area_id,
    88 as importance,
    {{ joined('[what_was_done, what_was_not]') }} as sentence,
    {{ text_of('sentence') }} as finding,
    [{{ mark('person_count') }}] as marks,
    'fct_base_steps' as mart,
    is_simulated
from said
