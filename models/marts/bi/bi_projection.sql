with parents as (
    select scenario_id, parent_id as area_id from {{ ref('dim_projected_area') }}
),

parts as (
    select scenario_id, year, area_id, sex, age_start, age_width, person_count, is_simulated, false as is_remainder
    from {{ ref('fct_projection') }}
    anti join parents using (scenario_id, area_id)
    where sex != 'both'
    union all
    select scenario_id, year, area_id, sex, age_start, age_width, person_count, is_simulated, true
    from {{ ref('fct_projection_remainders') }}
),

groups as (
    select
        scenario_id,
        year,
        area_id,
        sex,
        min(age_start) as age_start,
        {{ five_year_label('parts.age_start', 'age_width') }} as age_group,
        sum(person_count) as person_count,
        is_simulated,
        is_remainder
    from parts
    group by all
)

select
    scenario_id,
    year,
    area_id,
    -- Not if(), which the drivers of DuckDB 1 cannot read in a stored view.
    case when is_remainder then 'Rest of ' || areas.area_name else areas.area_name end as area_name,
    areas.level_name,
    areas.level_0_name,
    {%- for depth in range(1, 4) %}
        case
            when is_remainder and areas.depth + 1 = {{ depth }} then 'Rest of ' || areas.area_name
            else areas.level_{{ depth }}_name
        end as level_{{ depth }}_name,
    {%- endfor %}
    sex,
    age_start,
    age_group,
    person_count,
    is_simulated,
    is_remainder
from groups
inner join {{ ref('dim_area_path') }} as areas using (area_id)
