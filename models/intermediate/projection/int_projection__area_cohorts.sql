-- Grain: scenario, parent, part, sex and five-year group at the last two censuses.
-- These are the people of its common area if its boundaries changed, and of its whole parent if it is a remainder.
select
    members.scenario_id,
    members.parent_id,
    members.area_id,
    groups.sex,
    groups.age_start,
    groups.first_count,
    groups.second_count,
    groups.aligned_count
from {{ ref('int_projection__area_members') }} as members
inner join {{ ref('int_intercensal__groups') }} as groups
    on members.trend_census_id = groups.second_census_id and members.past_area_id = groups.area_id
where (members.method = 'cohort_change' or members.past = 'ages') and groups.subgroup = 'all' and groups.sex != 'both'
