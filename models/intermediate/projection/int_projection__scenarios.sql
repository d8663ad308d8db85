-- Grain: scenario, with its defaults filled in and the ages that its base allows.
with scenarios as (
    select * from {{ ref('int_projection__requests') }}
),

series_reach as (
    select
        scenarios.scenario_id,
        series.sex,
        least(min(ages.age_start) filter (where ages.age_width is distinct from 1), max(ages.age_start))
            as single_age_below,
        least(min(series.five_year_age_below), max(ages.age_start) // 5 * 5) as group_age_below
    from scenarios
    inner join {{ ref('int_population__series') }} as series using (census_id, area_id)
    inner join {{ ref('int_population__ages') }} as ages using (series_id)
    where series.subgroup = 'all' and series.sex != 'both' and scenarios.base is distinct from 'adjusted'
    group by all
    union all
    select scenarios.scenario_id, ages.sex, min(ages.age_start) filter (where ages.age_width is distinct from 1), 0
    from scenarios
    inner join {{ ref('fct_base_population') }} as ages using (census_id, area_id)
    where scenarios.base = 'adjusted'
    group by all
),

reach as (
    select scenario_id, min(single_age_below) as single_age_below, min(group_age_below) as group_age_below
    from series_reach
    group by scenario_id
),

-- A version of a census, such as an adjusted one, has the past of the version that is paired with the census before.
trends as (
    select
        scenarios.scenario_id,
        first(paired.census_id order by paired.census_id != own.census_id, paired.census_date, paired.census_id)
            as trend_census_id
    from scenarios
    inner join {{ ref('dim_census') }} as own using (census_id)
    inner join {{ ref('dim_census') }} as paired using (comparison_set)
    inner join {{ ref('int_geography__ancestry') }} as ancestry on scenarios.area_id = ancestry.ancestor_id
    inner join (select distinct second_census_id, area_id from {{ ref('int_intercensal__pairs') }}) as pairs
        on paired.census_id = pairs.second_census_id and ancestry.area_id = pairs.area_id
    where own.census_id = paired.census_id or {{ are_versions('own.census_date', 'paired.census_date') }}
    group by scenarios.scenario_id
)

select
    scenario_id,
    census_id,
    area_id,
    if(scenarios.base = 'adjusted' and not is_given, adjusted.reference_date, censuses.census_date) as census_date,
    cast(year(censuses.census_date) as integer) as base_year,
    end_year,
    is_given,
    has_rates,
    case when not is_given then scenarios.base end as base,
    life_table_id,
    fertility_id,
    is_life_table_supplied,
    is_fertility_supplied,
    trends.trend_census_id,
    subnational_method,
    scenarios.base = 'adjusted' and not is_given as is_adjusted,
    coalesce(
        is_adjusted or (scenarios.base = 'reported' and single_age_below >= least(group_age_below, scenarios.open_age)),
        false
    ) as has_single_ages,
    case
        when is_given then null
        when scenarios.open_age is not null then scenarios.open_age
        when has_single_ages then least(single_age_below, 100)
        else least(group_age_below, case scenarios.base when 'reported' then 100 else 80 end)
    end as open_age,
    row_number() over (partition by area_id order by scenarios.is_default desc, is_given, scenario_id) = 1
        as is_default,
    assumptions_from,
    damping,
    urban_method,
    base_total,
    base_male_total,
    base_female_total,
    case when is_given then 0 else scenarios.draw_count end as draw_count,
    description,
    coalesce(scenario_name, replace(scenario_id, '_', ' ')) as scenario_name
from scenarios
inner join {{ ref('dim_census') }} as censuses using (census_id)
left join (select census_id, area_id, reference_date from {{ ref('fct_base_totals') }}) as adjusted
    using (census_id, area_id)
left join reach using (scenario_id)
left join trends using (scenario_id)
where end_year >= base_year
