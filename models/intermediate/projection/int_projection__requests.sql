-- Grain: scenario: the user's own, or else the first one, with its area and the names of its rates settled.
{{ config(materialized='ephemeral') }}
{# A given projection has its own births, so any usual pattern of mothers' ages will do to share them among areas. #}
{% set middling_tfr = 2.5 %}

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
        {{ setting('subnational_method', 'varchar') }} as subnational_method,
        0.9 as damping,
        {{ setting('urban_method', 'varchar') }} as urban_method,
        1000 as draw_count,
        false as is_default
    from {{ ref('int_projection__first_census') }}
    where is_chosen
),

-- A given projection implies its components if it has both sexes by single age, in every year from its census.
given as (
    select
        scenario_id,
        max(age_start) filter (where is_inside) as last_age,
        count(*) filter (where is_inside and age_width is not distinct from 1) as single_age_count,
        count(*) filter (where is_inside and age_width is null) as open_group_count,
        max(year) filter (where is_inside) - min(base_year) + 1 as year_count,
        coalesce(
            last_age between 50 and 109
            and single_age_count = 2 * year_count * last_age
            and open_group_count = 2 * year_count,
            false
        ) as is_yearly_by_age
    from (
        select counts.*, year(census_date) as base_year, counts.year between base_year and end_year as is_inside
        from {{ ref('stg_projection__given') }} as counts
        inner join {{ ref('stg_projection__scenarios') }} using (scenario_id)
        left join {{ ref('dim_census') }} using (census_id)
    ) as dated
    group by scenario_id
),

scenarios as (
    select
        own.*,
        given.scenario_id is not null as is_given,
        not is_given or (subnational_method = 'own_rates' and is_yearly_by_age) as has_rates
    from {{ ref('stg_projection__scenarios') }} as own
    left join given using (scenario_id)
    qualify row_number() over (partition by scenario_id order by census_id, area_id, end_year) = 1
    union all by name
    select *, false as is_given, true as has_rates from first_scenario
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
        when not has_rates then null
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
        when not has_rates then null
        when scenarios.fertility_id = 'registered' and not coalesce(list_contains(own_schedules, 'registered'), false)
            then {{ registered_rates_of('coalesce(wholes.whole_id, scenarios.area_id)') }}
        when scenarios.fertility_id is not null then scenarios.fertility_id
        when own_schedules is not null then if(len(own_schedules) = 1, own_schedules[1], null)
        when has_country then 'un'
        else format('usual_at_tfr_{:.1f}', coalesce(first_tfr, if(is_given, {{ middling_tfr }}, null)))
    end as fertility_id,
    scenarios.life_table_id is null and own_life_tables is null as is_life_table_supplied,
    scenarios.fertility_id is null and own_schedules is null as is_fertility_supplied,
    coalesce(has_mortality, false) as assumes_mortality,
    first_tfr is not null as assumes_fertility
from scenarios
left join wholes using (census_id, area_id)
left join assumed using (scenario_id)
cross join at_hand
