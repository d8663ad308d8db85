-- Grain: scenario: the user's own, or else the first one, with its area and the names of its rates settled.
{{ config(materialized='ephemeral') }}

with first_scenario as (
    select
        'un_medium' as scenario_id,
        'UN medium' as scenario_name,
        'The rates and migrants of the medium variant of World Population Prospects 2024.' as description,
        census_id,
        country_id as area_id,
        cast(least(year(census_date) + 30, {{ un_last_year() }}) as integer) as end_year,
        if({{ is_base_asked_for() }}, 'adjusted', 'reported') as base,
        'un' as life_table_id,
        'un' as fertility_id,
        'un' as assumptions_from,
        'auto' as subnational_method,
        0.9 as damping,
        'assumed_share' as urban_method,
        1000 as draw_count,
        false as is_default
    from {{ ref('int_projection__first_census') }}
    where is_chosen
),

scenarios as (
    select *, scenario_id in (select given.scenario_id from {{ ref('stg_projection__given') }} as given) as is_given
    from {{ ref('stg_projection__scenarios') }}
    qualify row_number() over (partition by scenario_id order by census_id, area_id, end_year) = 1
    union all by name
    select *, false as is_given from first_scenario
),

wholes as (
    select distinct census_id, requested_id as area_id, whole_id from {{ ref('int_geography__wholes') }}
),

assumed as (
    select
        scenarios.scenario_id,
        bool_or(measure in ('e0', 'e0_male', 'e0_female', 'imr_per_1000', 'u5mr_per_1000')) as has_mortality,
        first(value order by year_from nulls first, value) filter (where measure = 'tfr') as first_tfr
    from scenarios
    inner join {{ ref('stg_projection__assumptions') }} as assumptions
        on assumptions.scenario_id in (scenarios.scenario_id, scenarios.assumptions_from)
    group by scenarios.scenario_id
),

at_hand as (
    select
        (select list(distinct life_table_id) from {{ ref('stg_rates__life_tables') }}) as own_life_tables,
        (select list(distinct fertility_id) from {{ ref('stg_rates__fertility') }}) as own_schedules,
        (select count(*) > 0 from {{ ref('int_reference__country') }}) as has_country
)

-- A blank name is the folder's only table of the kind. With none, it is the UN's, or a model for an assumed level.
select
    scenarios.* exclude (area_id, life_table_id, fertility_id),
    coalesce(wholes.whole_id, scenarios.area_id) as area_id,
    case
        when is_given then null
        when
            scenarios.life_table_id = 'registered'
            and not coalesce(list_contains(own_life_tables, 'registered'), false)
            then {{ registered_rates_of('coalesce(wholes.whole_id, scenarios.area_id)') }}
        when scenarios.life_table_id is not null then scenarios.life_table_id
        when own_life_tables is not null then if(len(own_life_tables) = 1, own_life_tables[1], null)
        when has_country then 'un'
        when has_mortality then 'CD_West'
    end as life_table_id,
    case
        when is_given then null
        when scenarios.fertility_id = 'registered' and not coalesce(list_contains(own_schedules, 'registered'), false)
            then {{ registered_rates_of('coalesce(wholes.whole_id, scenarios.area_id)') }}
        when scenarios.fertility_id is not null then scenarios.fertility_id
        when own_schedules is not null then if(len(own_schedules) = 1, own_schedules[1], null)
        when has_country then 'un'
        else format('usual_at_tfr_{:.1f}', first_tfr)
    end as fertility_id,
    scenarios.life_table_id is null and own_life_tables is null as is_life_table_supplied,
    scenarios.fertility_id is null and own_schedules is null as is_fertility_supplied,
    coalesce(has_mortality, false) as assumes_mortality,
    first_tfr is not null as assumes_fertility
from scenarios
left join wholes using (census_id, area_id)
left join assumed using (scenario_id)
cross join at_hand
