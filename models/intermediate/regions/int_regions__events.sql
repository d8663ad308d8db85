-- Grain: scenario, parent, part, and births or deaths, from the best source that has nearly all of the listed parts.
-- A remainder's are those of its whole parent.
with members as (
    select * from {{ ref('int_projection__area_members') }}
),

register_years as (
    select
        scenario_id,
        parent_id,
        area_id,
        register as measure,
        count(distinct year) as exposure_years,
        avg(years_before) as years_before
    from {{ ref('int_regions__register_parts') }}
    where register != 'moves'
    group by all
),

register_counts as (
    select
        scenario_id,
        parent_id,
        parts.area_id,
        parts.register as measure,
        sum(whole_count) as event_count,
        sum(whole_count) filter (where sex = 'male') as male_count,
        sum(whole_count) filter (where sex = 'female') as female_count
    from {{ ref('int_regions__register_parts') }} as parts
    inner join {{ ref('int_registers__series') }} as series
        on parts.register = series.register and parts.year = series.year and parts.source_id = series.area_id
    group by all
),

women as (
    select census_id, area_id, groups.age_start, groups.person_count
    from {{ ref('int_population__series') }} as series
    semi join {{ ref('int_estimation__mothers') }} using (census_id, area_id)
    inner join {{ ref('int_population__five_year_groups') }} as groups using (series_id)
    where series.subgroup = 'all' and series.sex = 'female'
),

of_censuses as (
    -- Where only a sample of the women was asked, their births are those of a part of a year.
    select
        census_id,
        area_id,
        'births' as measure,
        {{ complete_sum('birth_count') }} as event_count,
        {{ ratio('sum(woman_count)', 'sum(women.person_count)') }} as exposure_years
    from {{ ref('int_estimation__mothers') }}
    inner join women using (census_id, area_id, age_start)
    group by census_id, area_id
    union all by name
    select
        census_id,
        area_id,
        'deaths' as measure,
        sum(death_count) filter (where sex = 'both') as event_count,
        sum(death_count) filter (where sex = 'male') as male_count,
        sum(death_count) filter (where sex = 'female') as female_count,
        1 as exposure_years
    from {{ ref('int_estimation__deaths') }}
    where census_id is not null
    group by census_id, area_id
),

candidates as (
    select * replace (coalesce(event_count, 0) as event_count), 'registered_' || measure as source, 1 as preference
    from register_years
    left join register_counts using (scenario_id, parent_id, area_id, measure)
    union all by name
    select
        scenario_id,
        parent_id,
        of_censuses.* exclude (census_id),
        0.5 as years_before,
        'census_' || measure as source,
        2 as preference
    from members
    inner join of_censuses using (census_id, area_id)
    inner join ({{ listed_people() }}) as families using (scenario_id, parent_id)
    where event_count is not null and exposure_years > 0
    qualify
        sum(person_count) filter (where not is_remainder) over (partition by scenario_id, parent_id, measure)
        >= {{ nearly_everybody() }} * listed_count
)

select * exclude (preference)
from candidates
qualify preference = min(preference) over (partition by scenario_id, parent_id, measure)
