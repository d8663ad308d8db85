-- Grain: scenario, parent and part, with the method that shares the parent among its parts.
{# Below this, an area's own rates are mostly chance. It is a judgement: the smallest area tested had 605 people. #}
{% set least_median_count = 1000 %}
{# Births need the women of every age of motherhood. #}
{% set least_open_age = 50 %}

with tree as (
    select
        scenarios.scenario_id,
        scenarios.census_id,
        scenarios.trend_census_id,
        scenarios.subnational_method,
        areas.area_id,
        areas.parent_id,
        areas.depth - own.depth as depth,
        scenarios.is_adjusted,
        scenarios.has_rates,
        starting.person_count,
        starting.remainder_count,
        areas.person_count as counted_count,
        areas.remainder_count as counted_remainder_count
    from {{ ref('int_projection__scenarios') }} as scenarios
    inner join {{ ref('dim_census_area') }} as own using (census_id, area_id)
    inner join {{ ref('int_geography__ancestry') }} as ancestry on scenarios.area_id = ancestry.ancestor_id
    inner join {{ ref('dim_census_area') }} as areas
        on scenarios.census_id = areas.census_id and ancestry.area_id = areas.area_id
    inner join {{ ref('int_projection__starting_counts') }} as starting
        on
            scenarios.census_id = starting.census_id
            and scenarios.is_adjusted = starting.is_adjusted
            and areas.area_id = starting.area_id
    where scenarios.subnational_method != 'none'
),

-- An area whose boundaries changed takes the past of the common area that holds most of it.
common_areas as (
    select
        census_id as trend_census_id,
        area_id,
        first(common_area_id order by weight desc, common_area_id) as common_area_id
    from {{ ref('int_intercensal__crosswalk') }}
    group by all
),

-- Growth across a change that no crosswalk explains is no trend.
pasts as (
    select
        second_census_id as census_id,
        area_id as past_area_id,
        max({{ growth_pct('first_person_count', 'second_person_count', 'interval_years') }})
        filter (where sex = 'both') as growth_pct,
        min(interval_years) as interval_years,
        min(cohort_years) as cohort_years,
        case when count(first_person_count + second_person_count) = 3 then min(open_age) end as past_open_age
    from {{ ref('int_intercensal__pairs') }}
    where subgroup = 'all' and flag is distinct from 'boundaries_may_have_changed'
    group by all
),

bases as (
    select
        census_id,
        area_id,
        population_id,
        case when count(*) = 3 then min(five_year_age_below) else 0 end as base_open_age
    from {{ ref('int_population__series') }}
    where subgroup = 'all'
    group by all
),

described as (
    select
        tree.*,
        bases.population_id,
        pasts.past_area_id,
        pasts.growth_pct,
        coalesce(corrections.unknown_factor, 1) * coalesce(if(is_adjusted, corrections.coverage_factor, 1), 1)
            as past_factor,
        pasts.interval_years,
        pasts.cohort_years,
        bases.base_open_age,
        least(coalesce(pasts.past_open_age, 0), bases.base_open_age) as open_age,
        weighted.area_id is not null as has_weight,
        tree.counted_count * exp(-pasts.growth_pct / 100 * pasts.interval_years) as past_count
    from tree
    left join bases using (census_id, area_id)
    left join common_areas using (trend_census_id, area_id)
    left join (select distinct scenario_id, area_id from {{ ref('stg_projection__area_shares') }}) as weighted
        using (scenario_id, area_id)
    left join pasts
        on
            tree.trend_census_id = pasts.census_id
            and coalesce(common_areas.common_area_id, tree.area_id) = pasts.past_area_id
    left join {{ ref('int_regions__corrections') }} as corrections
        on tree.trend_census_id = corrections.trend_census_id and pasts.past_area_id = corrections.past_area_id
),

past_parts as (
    select
        scenario_id,
        parent_id as area_id,
        {{ complete_sum('past_count') }} as past_parts_count,
        [min(interval_years), max(interval_years)] as parts_intervals
    from described
    group by scenario_id, parent_id
),

-- A remainder is one more part, under its parent's own identifier. Its ages are what its parent's leave.
parts as (
    select *, false as is_remainder from described
    where depth > 0
    union all
    select
        described.* replace (
            area_id as parent_id,
            depth + 1 as depth,
            remainder_count as person_count,
            case
                when parts_intervals = [interval_years, interval_years]
                    then {{ growth_pct(
                        '(past_count - past_parts_count)', 'counted_remainder_count', 'interval_years'
                    ) }}
            end as growth_pct,
            false as has_weight
        ),
        true
    from described
    inner join past_parts using (scenario_id, area_id)
    where remainder_count > 0
),

judged as (
    select
        *,
        bool_and(growth_pct is not null) over siblings as has_trend,
        case
            when not has_rates then 'given_projection_lacks_ages_or_years'
            when min(base_open_age) over siblings < {{ least_open_age }} then 'ages_or_sexes_missing'
            when median(person_count) filter (where not is_remainder) over siblings < {{ least_median_count }}
                then 'areas_too_small'
        end as obstacle,
        -- What the census before has of all the siblings.
        case
            when
                min(open_age) over siblings >= {{ least_open_age }}
                and min(interval_years) over siblings = max(interval_years) over siblings
                and bool_and(growth_pct is not null or not is_remainder) over siblings
                then 'ages'
            when has_trend then 'totals'
            else 'nothing'
        end as past
    from parts
    window siblings as (partition by scenario_id, parent_id)
)

select
    * exclude (
        has_weight, remainder_count, past_count, counted_count, counted_remainder_count, has_rates, has_trend, obstacle
    ),
    case when subnational_method = 'own_rates' then obstacle end as fallback_reason,
    case
        when subnational_method = 'own_rates' and obstacle is null then 'own_rates'
        when subnational_method = 'given_shares' and bool_or(has_weight) over siblings then 'given_shares'
        when
            subnational_method = 'cohort_change'
            and not bool_or(is_remainder) over siblings
            and min(open_age) over siblings >= greatest(50, 40 + max(cohort_years) over siblings)
            and min(cohort_years) over siblings = max(cohort_years) over siblings
            then 'cohort_change'
        when subnational_method in ('cohort_change', 'trend_shares') and has_trend then 'trend_shares'
        when subnational_method in ('auto', 'own_rates') and has_trend then 'capped_trend'
        else 'constant_shares'
    end as method
from judged
window siblings as (partition by scenario_id, parent_id)
qualify bool_and(person_count + population_id is not null) over siblings
