-- Grain: scenario, sex and age group of the population that the scenario starts from.
with bases as (
    select scenarios.scenario_id, scenarios.base, scenarios.has_single_ages, series.series_id, series.sex
    from {{ ref('int_projection__scenarios') }} as scenarios
    inner join {{ ref('int_population__series') }} as series using (census_id, area_id)
    where series.subgroup = 'all' and series.sex != 'both' and not scenarios.is_given
)

select scenario_id, sex, age_start, person_count
from bases
inner join {{ ref('int_population__ages') }} using (series_id)
where has_single_ages
union all
select
    scenario_id,
    sex,
    groups.age_start,
    case when smoothed.series_id is null then groups.person_count else smoothed.person_count end
from bases
inner join {{ ref('int_population__five_year_groups') }} as groups using (series_id)
left join {{ ref('int_smoothing__smoothed') }} as smoothed
    on groups.series_id = smoothed.series_id and groups.age_start = smoothed.age_start and bases.base = smoothed.method
where not has_single_ages
