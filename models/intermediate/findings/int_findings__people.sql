-- Grain: finding. How many people there are, how that has changed, and how young they are.
{% set growth = {'counted': 'counted', 'pct': 'abs(growth_pct)', 'year': 'earlier_year'} %}

with focus as (
    select * from {{ ref('int_findings__focus') }}
    where person_count > 0
),

changes as (
    select changes.area_id, second_census_id as census_id, growth_pct, flag, earlier.census_year as earlier_year
    from {{ ref('fct_intercensal_change') }} as changes
    inner join focus as earlier on changes.area_id = earlier.area_id and changes.first_census_id = earlier.census_id
    where variant = 'textbook' and subgroup = 'all' and sex = 'both' and growth_pct is not null
),

latest as (
    select * from focus
    {{ of_the_latest_census() }}
),

-- Only where groups begin at both ages.
structures as (
    select
        census_id,
        area_id,
        100 * sum(person_count) filter (where age_start < 15) / sum(person_count) as young_pct,
        100 * sum(person_count) filter (where age_start >= 65) / sum(person_count) as old_pct
    from {{ ref('fct_population') }}
    where subgroup = 'all' and sex = 'both' and area_id in (select focus.area_id from focus)
    group by census_id, area_id
    having count(*) filter (where age_start in (0, 15, 65)) = 3 and count(person_count) = count(*)
),

latest_structure as (
    select * from focus
    inner join structures using (census_id, area_id)
    {{ of_the_latest_census() }}
),

grown as (
    select
        *,
        {{ say(
            "There were {count:people} people of stated age and sex in {year}", count='person_count', year='census_year'
        ) }} as counted,
        case
            when growth_pct is null then {{ say("{outcome:said}.", outcome='counted') }}
            when abs(growth_pct) < 0.05
                then {{ say("{counted:said}, about as many as in {year}.", counted='counted', year='earlier_year') }}
            when growth_pct > 0 then {{ say("{counted:said}, up by {pct:.1f}% a year since {year}.", **growth) }}
            else {{ say("{counted:said}, down by {pct:.1f}% a year since {year}.", **growth) }}
        end as change,
        case
            when flag is not null
                then {{ say("The two censuses list different areas, so a change of boundaries may be part of that.") }}
        end as caution
    from latest
    left join changes using (census_id, area_id)
),

said as (
    select
        'population' as finding_id,
        census_id,
        area_id,
        80 as importance,
        {{ joined('[change, caution]') }} as sentence,
        [{{ mark('person_count') }}] as marks,
        'fct_population_totals' as mart,
        is_simulated
    from grown
    union all
    select
        'age_structure',
        census_id,
        area_id,
        35,
        {{ say(
            "In {year}, {young:.0f}% of the people were under 15, and {old:.0f}% were 65 or older.",
            year='census_year', young='young_pct', old='old_pct'
        ) }},
        [
            {{ mark('young_pct', start=0, end=14, is_pct='true') }},
            {{ mark('old_pct', start=65, end=200, is_pct='true') }}
        ],
        'fct_population',
        is_simulated
    from latest_structure
)

select *, {{ text_of('sentence') }} as finding from said
