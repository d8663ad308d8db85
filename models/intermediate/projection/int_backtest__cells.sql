-- Grain: scenario, later census, common area, sex, layout and age group: all ages as one, and five-year groups.
{% set key = 'scenario_id, census_id, area_id, sex' %}

with redrawn as (
    select distinct census_id as base_census_id, common_area_id as area_id from {{ ref('int_intercensal__crosswalk') }}
),

projected as (
    select
        targets.scenario_id,
        targets.census_id,
        coalesce(crosswalk.common_area_id, projection.area_id) as area_id,
        projection.sex,
        targets.elapsed_share,
        projection.year = targets.later_year as is_later,
        projection.age_start,
        projection.age_width,
        projection.person_count * coalesce(crosswalk.weight, 1) as person_count
    from {{ ref('int_backtest__targets') }} as targets
    inner join {{ ref('fct_projection') }} as projection using (scenario_id)
    left join {{ ref('int_intercensal__crosswalk') }} as crosswalk
        on targets.base_census_id = crosswalk.census_id and projection.area_id = crosswalk.area_id
    left join redrawn on targets.base_census_id = redrawn.base_census_id and projection.area_id = redrawn.area_id
    where
        projection.year in (targets.earlier_year, targets.later_year)
        and (crosswalk.area_id is not null or redrawn.area_id is null)
),

reach as (
    select {{ key }}, {{ five_year_age_below() }} as projected_below
    from projected
    group by all
),

layouts as (
    select {{ key }}, units.unit_id, layout.*
    from reach
    inner join {{ ref('int_intercensal__units') }} as units using (census_id, area_id, sex)
    cross join
        lateral (
            values (false, 0), (true, least(projected_below, units.last_age))
        ) as layout (is_by_age, open_age)
    where units.subgroup = 'all' and units.person_count is not null and layout.is_by_age = (layout.open_age > 0)
),

expected as (
    select
        layouts.*,
        {{ five_year_group('projected.age_start', 'open_age') }} as age_start,
        elapsed_share,
        sum(person_count) filter (where not is_later) as earlier_count,
        sum(person_count) filter (where is_later) as later_count
    from layouts
    inner join projected using ({{ key }})
    group by all
),

counted as (
    select
        unit_id,
        open_age,
        {{ five_year_group('groups.age_start', 'open_age') }} as age_start,
        sum(members.weight * groups.person_count) as census_count
    from (select distinct unit_id, open_age from layouts) as wanted
    inner join {{ ref('int_intercensal__members') }} as members using (unit_id)
    inner join {{ ref('int_population__five_year_groups') }} as groups using (series_id)
    group by all
)

select
    {{ key }},
    is_by_age,
    age_start,
    {{ five_year_width('age_start', 'open_age') }} as age_width,
    {{ along_trend('earlier_count', 'later_count', 'elapsed_share') }} as projected_count,
    census_count,
    projected_count - census_count as error_count,
    {{ ratio('error_count', 'census_count', per=100) }} as error_pct,
    case when census_count = 0 then 'nobody_in_range' end as null_reason
from expected
inner join counted using (unit_id, open_age, age_start)
