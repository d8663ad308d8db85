-- Grain: scenario that asks for any of the UN's figures. The build stops here if they cannot serve it.
{# How far, in logarithms, a census may be from the UN's total. That is carried from 2020 by crude rates, so each year
   from then adds a little. #}
{% set near, near_yearly = 0.3, 0.005 %}

with asked as (
    select
        scenarios.*,
        not is_given and assumptions_from = 'un'
        and 'un' not in (select others.scenario_id from {{ ref('stg_projection__scenarios') }} as others)
            as takes_assumptions,
        life_table_id = 'un'
        and 'un' not in (select own.life_table_id from {{ ref('stg_rates__life_tables') }} as own) as takes_mortality,
        fertility_id = 'un'
        and 'un' not in (select own.fertility_id from {{ ref('stg_rates__fertility') }} as own) as takes_fertility,
        scenario_id in (
            select assumed.scenario_id from {{ ref('stg_projection__assumptions') }} as assumed
            where assumed.path = 'un'
        ) as follows_a_path
    from {{ ref('int_projection__scenarios') }} as scenarios
),

with_own_migrants as (
    select scenario_id from {{ ref('stg_projection__net_migration') }}
    union
    select scenario_id from {{ ref('stg_projection__assumptions') }}
    where measure = 'net_migration'
),

users as (
    select
        asked.*,
        country.country_name,
        takes_assumptions and with_own_migrants.scenario_id is null as takes_migrants,
        coalesce(base_total, base_male_total + base_female_total, areas.person_count) as person_count,
        {{ un_figure("'person_count'", 'asked.base_year') }} as un_person_count
    from asked
    left join with_own_migrants using (scenario_id)
    left join {{ ref('dim_census_area') }} as areas using (census_id, area_id)
    left join {{ ref('int_reference__country') }} as country on true
    where takes_assumptions or takes_mortality or takes_fertility or follows_a_path
),

rounded as (
    select *, round(un_person_count, 1 - cast(floor(log10(un_person_count)) as integer)) as rough_count from users
)

select
    scenario_id,
    census_date,
    base_year,
    end_year,
    takes_assumptions,
    takes_mortality,
    takes_fertility,
    takes_migrants,
    person_count,
    un_person_count,
    case
        when country_name is null
            then {{ refuse("format(
                'Scenario {} asks for the UN''s figures. Add `country: KEN`, or your own, to popledger.yml.', scenario_id
            )") }}
        when base_year < {{ un_first_census_year() }} or end_year > {{ un_last_year() }}
            then {{ refuse("format(
                'Scenario {} runs from {} to {}, but the UN''s figures serve only {} to {}. Give rates of your own.',
                scenario_id, base_year, end_year, " ~ un_first_census_year() ~ ", " ~ un_last_year() ~ "
            )") }}
        when
            takes_migrants
            and abs(ln(person_count / un_person_count))
            > {{ near }} + {{ near_yearly }} * abs(base_year - {{ un_base_year() }})
            then {{ refuse("format(
                'Scenario {} starts from {:,.0f} people, but {} had very roughly {} in {}, so the UN''s migrants do not suit '
                || 'it. Check `country` and the census''s unit. For a part of the country or a sample, write the '
                || 'scenario in scenarios.csv, and assume its net_migration, if only 0.',
                scenario_id, person_count, country_name, " ~ people_in_words('rough_count') ~ ", base_year
            )") }}
        else country_name
    end as country_name
from rounded
