-- Grain: scenario, parent, part, sex and age group at the base census. For a remainder these are its whole parent's.
select
    members.scenario_id,
    members.parent_id,
    members.area_id,
    series.sex,
    age_start,
    coalesce(shared_out.person_count, ages.person_count) as person_count
from {{ ref('int_projection__area_members') }} as members
inner join {{ ref('int_population__series') }} as series using (population_id)
inner join {{ ref('int_population__ages') }} as ages using (series_id)
left join {{ ref('int_population__shared_out') }} as shared_out using (series_id, age_start)
where not members.is_adjusted
union all
select members.scenario_id, members.parent_id, members.area_id, ages.sex, ages.age_start, ages.person_count
from {{ ref('int_projection__area_members') }} as members
inner join {{ ref('fct_base_population') }} as ages using (census_id, area_id)
where members.is_adjusted
