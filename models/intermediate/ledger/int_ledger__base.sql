-- Grain: scenario and projected area. From its census, or its adjusted base, to its first projected year.
with projected as (
    select scenario_id, fct_projection.area_id, sex, sum(person_count) as person_count
    from {{ ref('fct_projection') }} as fct_projection
    inner join {{ ref('dim_scenario') }} using (scenario_id)
    where year = base_year
    group by all
),

-- A given projection need not begin at its census.
scenarios as (
    select *, coalesce(base = 'adjusted', false) as is_adjusted from {{ ref('dim_scenario') }}
    where not is_given or scenario_id in (select projected.scenario_id from projected)
),

own_areas as (
    select
        scenario_id,
        census_id,
        base_year,
        area_id,
        counted.person_count as from_count,
        coalesce(projected.person_count, 0) as to_count,
        case
            when is_given then to_count
            when base_male_total + base_female_total is not null then base_male_total + base_female_total
            else coalesce(base_total, base_male_total + female_count, base_female_total + male_count, from_count)
        end as due_count,
        if(is_given, 'a given projection', 'a base total') as explanation
    from scenarios
    inner join {{ ref('int_projection__starting_counts') }} as counted using (census_id, is_adjusted, area_id)
    left join (select * from projected where sex = 'both') as projected using (scenario_id, area_id)
),

-- Cohort change shares each sex by itself, and the other methods share everybody.
parts as (
    select
        scenario_id,
        scenarios.census_id,
        scenarios.is_adjusted,
        scenarios.base_year,
        areas.area_id,
        areas.parent_id,
        areas.method,
        sexes.*
    from scenarios
    inner join {{ ref('dim_projected_area') }} as areas using (scenario_id)
    inner join {{ ref('int_projection__starting_counts') }} as counted
        on
            (scenarios.census_id, scenarios.is_adjusted) = (counted.census_id, counted.is_adjusted)
            and areas.area_id = counted.area_id
    cross join
        lateral (
            values ('male', counted.male_count), ('female', counted.female_count), ('both', counted.person_count)
        ) as sexes (sex, from_count)
    where (areas.method = 'cohort_change') = (sexes.sex != 'both')
),

shared as (
    select
        parts.*,
        coalesce(own.person_count, 0) as to_count,
        coalesce({{ ratio(
            'from_count * parents.person_count', 'sum(from_count) over siblings + counted_parents.remainder_count'
        ) }}, 0) as due_count
    from parts
    left join projected as own using (scenario_id, area_id, sex)
    left join projected as parents
        on parts.scenario_id = parents.scenario_id and parts.parent_id = parents.area_id and parts.sex = parents.sex
    inner join {{ ref('int_projection__starting_counts') }} as counted_parents
        on
            (parts.census_id, parts.is_adjusted) = (counted_parents.census_id, counted_parents.is_adjusted)
            and parts.parent_id = counted_parents.area_id
    window siblings as (partition by parts.scenario_id, parts.parent_id, parts.sex)
),

areas as (
    select * from own_areas
    union all
    select
        scenario_id,
        census_id,
        base_year,
        area_id,
        sum(from_count),
        sum(to_count),
        sum(if(method = 'given_shares', to_count, due_count)),
        if(method = 'given_shares', 'the weights of area_shares', 'scaling to its parent''s base')
    from shared
    group by scenario_id, census_id, base_year, area_id, method
)

select
    census_id,
    scenario_id,
    base_year as year,
    area_id,
    from_count,
    to_count,
    due_count - from_count as explained_count,
    explanation
from areas
where from_count is not null
