-- Grain: finding. How well ages are reported, by the United Nations' ratings, and whether that has improved.
{% set now = {'year': 'census_year', 'value': 'value', 'rating': 'rating'} %}
{% set earlier = {'year': 'earlier_year', 'value': 'earlier_value'} %}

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
        indices.age_from,
        indices.age_to,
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
            when abs(fault - earlier_fault) < greatest(2, earlier_fault / 10)
                then {{ say("That is about the same as in {year}, when it was {value:.0f}.", **earlier) }}
            when fault < earlier_fault
                then {{ say("That is better than in {year}, when it was {value:.0f}.", **earlier) }}
            when fault > earlier_fault
                then {{ say("That is worse than in {year}, when it was {value:.0f}.", **earlier) }}
        end as change,
        case
            when value >= 125 then {{ say("Many people rounded their age to a 0 or a 5") }}
            when value >= 110 then {{ say("Some people rounded their age to a 0 or a 5") }}
            when value >= 90 then {{ say("Few people rounded their age") }}
            else {{ say("Ages ending in 0 or 5 were avoided") }}
        end as habit,
        case
            when index_name = 'whipple'
                then {{ say(
                    "{habit:said} in {year}: Whipple's index is {value:.0f}, which the UN rates as {rating:word}.",
                    habit='habit', **now
                ) }}
            when value < 20
                then {{ say(
                    "The counts by age group and sex of {year} are regular: the UN rates their joint score of "
                    "{value:.0f} as {rating:word}.",
                    **now
                ) }}
            else {{ say(
                "The counts by age group and sex of {year} are irregular: the UN rates their joint score of "
                "{value:.0f} as {rating:word}.",
                **now
            ) }}
        end as verdict
    from indices
    qualify row_number() over (partition by area_id, index_name order by census_date desc, census_id desc) = 1
)

select
    if(index_name = 'whipple', 'age_heaping', 'age_accuracy') as finding_id,
    census_id,
    area_id,
    case when index_name = 'whipple' then if(fault >= 25, 95, 65) else if(fault >= 20, 90, 60) end as importance,
    {{ joined('[verdict, change]') }} as sentence,
    {{ text_of('sentence') }} as finding,
    [{{ mark('value', start='age_from', end='age_to') }}] as marks,
    'fct_age_indices' as mart,
    is_simulated
from latest
