-- Grain: scenario, sex and age group of the population that the scenario starts from.
with bases as (
    select scenarios.*, series.series_id, series.sex
    from {{ ref('int_projection__scenarios') }} as scenarios
    inner join {{ ref('int_population__series') }} as series using (census_id, area_id)
    where series.subgroup = 'all' and series.sex != 'both' and not scenarios.is_given
),

counted as (
    select scenario_id, sex, age_start, person_count
    from bases
    inner join {{ ref('int_population__ages') }} using (series_id)
    where has_single_ages
    union all
    select
        scenario_id,
        sex,
        groups.age_start,
        case
            when bases.base != 'reported' and groups.age_start // 5 + 1 between first_position and last_position
                then smoothed.person_counts[groups.age_start // 5 + 1]
            else groups.person_count
        end
    from bases
    inner join {{ ref('int_population__five_year_groups') }} as groups using (series_id)
    inner join {{ ref('int_smoothing__smoothed') }} as smoothed
        on groups.series_id = smoothed.series_id and bases.base = smoothed.method
    where not has_single_ages
)

-- Scaled in proportion to a total for that sex, or else for both, as PAS ADJAGE does.
select
    scenario_id,
    sex,
    age_start,
    person_count * coalesce(
        {{ ratio(
            "case sex when 'male' then base_male_total else base_female_total end",
            'sum(person_count) over (partition by scenario_id, sex)'
        ) }},
        {{ ratio('base_total', 'sum(person_count) over (partition by scenario_id)') }},
        1
    ) as person_count
from counted
inner join bases using (scenario_id, sex)
