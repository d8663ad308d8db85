-- Grain: scenario, parent, part on its own rates, direction, kind, sex and age group, from the best source.
-- The movers are those of `year_count` years. A blank kind is both together.
with members as (
    select * from {{ ref('int_projection__area_members') }}
    where method = 'own_rates' and not is_remainder
),

parts as (
    select *, count(distinct year) over (partition by scenario_id, area_id) as year_count
    from {{ ref('int_regions__register_parts') }}
    semi join members using (scenario_id, parent_id, area_id)
    where register = 'moves'
),

given as (
    select
        area_id as source_id,
        year,
        direction,
        kind,
        sex,
        if(has_ages, age_start, 0) as age_start,
        if(has_ages, age_width, null) as age_width,
        factor * event_count as mover_count
    from {{ ref('int_registers__rows') }}
    inner join {{ ref('int_registers__series') }} using (register, direction, kind, area_id, year, sex)
    where register = 'moves' and (age_start is not null or not has_ages)
),

registered as (
    select
        scenario_id,
        parent_id,
        area_id,
        direction,
        kind,
        if(sex = 'unknown', 'both', sex) as sex,
        age_start,
        age_width,
        year_count,
        avg(years_before) as years_before,
        sum(mover_count) as mover_count
    from parts
    inner join given using (source_id, year)
    group by all
),

of_censuses as (
    select scenario_id, parent_id, moves.* exclude (census_id) rename (years_ago as year_count)
    from members
    inner join {{ ref('int_regions__census_moves') }} as moves using (census_id, area_id)
),

whole_families as (
    select scenario_id, parent_id
    from members
    semi join of_censuses using (scenario_id, area_id)
    inner join ({{ listed_people() }}) as families using (scenario_id, parent_id)
    group by scenario_id, parent_id, listed_count
    having sum(person_count) >= {{ nearly_everybody() }} * listed_count
)

select *, 'registered_moves' as source from registered
-- Moves abroad alone say nothing of those between the areas.
qualify bool_or(kind != 'international') over (partition by scenario_id, parent_id)
union all by name
select *, 'internal' as kind, year_count / 2 as years_before, 'census_moves' as source
from of_censuses
semi join whole_families using (scenario_id, parent_id)
