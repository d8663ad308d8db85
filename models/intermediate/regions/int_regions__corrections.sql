-- Grain: later of two censuses, and area, with what makes its earlier count comparable with the later one.
-- Either may leave out people of unknown age or sex, or have a known undercount, and neither is migration.
{{ config(materialized='ephemeral') }}

with undercounts as (
    select census_id, area_id, {{ ratio('to_count', 'from_count') }} as factor from {{ ref('fct_base_steps') }}
    where step = 'coverage' and method != 'none'
),

units as (
    select
        unit_id,
        {{ ratio('sum(weight * everybody.person_count)', 'sum(weight * series.person_count)') }} as unknown_factor,
        weighted_avg(undercounts.factor, weight * everybody.person_count) as coverage_factor
    from {{ ref('int_intercensal__members') }} as members
    inner join {{ ref('int_population__series') }} as series using (series_id)
    inner join {{ ref('dim_census_area') }} as everybody
        on series.census_id = everybody.census_id and series.area_id = everybody.area_id
    left join undercounts on series.census_id = undercounts.census_id and series.area_id = undercounts.area_id
    where members.subgroup = 'all' and members.sex = 'both'
    group by unit_id
)

select
    second_census_id as trend_census_id,
    area_id as past_area_id,
    earlier.unknown_factor / later.unknown_factor as unknown_factor,
    -- With no survey of the earlier census, it is taken to have missed as many as the later one.
    earlier.coverage_factor / coalesce(later.coverage_factor, 1) as coverage_factor
from {{ ref('int_intercensal__pairs') }} as pairs
inner join units as earlier on pairs.first_unit_id = earlier.unit_id
inner join units as later on pairs.second_unit_id = later.unit_id
