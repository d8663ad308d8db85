-- Grain: scenario, area, sex and age group of the population that the scenario starts from.
with bases as (
    select scenarios.*, series.series_id, series.sex, series.five_year_age_below
    from {{ ref('int_projection__scenarios') }} as scenarios
    inner join {{ ref('int_population__series') }} as series using (census_id, area_id)
    where series.subgroup = 'all' and series.sex != 'both' and not scenarios.is_given
),

counted as (
    -- As reported, groups finer than five years keep their own counts, as infants do beside ages 1-4.
    select
        scenario_id,
        sex,
        case when has_single_ages then ages.age_start else least(ages.age_start, five_year_age_below) end as age_start,
        {{ complete_sum('coalesce(shared_out.person_count, ages.person_count)') }} as person_count
    from bases
    inner join {{ ref('int_population__ages') }} as ages using (series_id)
    left join {{ ref('int_population__shared_out') }} as shared_out using (series_id, age_start)
    where bases.base = 'reported'
    group by all
    union all
    select
        scenario_id,
        sex,
        groups.age_start,
        case
            when groups.age_start // 5 + 1 between first_position and last_position
                then smoothed.person_counts[groups.age_start // 5 + 1]
            else groups.person_count
        end
    from bases
    inner join {{ ref('int_population__five_year_groups') }} as groups using (series_id)
    inner join {{ ref('int_smoothing__smoothed') }} as smoothed
        on groups.series_id = smoothed.series_id and bases.base = smoothed.method
    where bases.base != 'reported'
    union all
    select scenario_id, sex, ages.age_start, ages.person_count
    from bases
    inner join {{ ref('fct_base_population') }} as ages using (census_id, area_id, sex)
    where bases.is_adjusted
),

-- A total for that sex; else what the other's leaves; else its part of one for both; else everybody in the census.
totals as (
    select
        scenario_id,
        area_id,
        sex,
        coalesce(
            if(sex = 'male', base_male_total, base_female_total),
            base_total - if(sex = 'male', base_female_total, base_male_total),
            if(sex = 'male', male_count, female_count) * coalesce({{ ratio('base_total', 'areas.person_count') }}, 1)
        ) as total_count
    from bases
    inner join {{ ref('int_projection__starting_counts') }} as areas using (census_id, is_adjusted, area_id)
)

-- Scaled in proportion, as PAS ADJAGE does.
select
    scenario_id,
    area_id,
    sex,
    age_start,
    person_count * coalesce({{ ratio('total_count', 'sum(person_count) over (partition by scenario_id, sex)') }}, 1)
        as person_count
from counted
inner join totals using (scenario_id, sex)
