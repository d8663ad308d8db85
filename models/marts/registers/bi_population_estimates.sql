{{ config(materialized='view') }}

with totals as (
    select area_id, to_date as reference_date, max(to_count) as person_count
    from (
        select area_id, unnest([from_date, to_date]) as to_date, unnest([from_count, to_count]) as to_count
        from {{ ref('fct_estimate_components') }}
        where sex = 'both'
    ) as ends
    group by all
),

-- Parts stand in a parent's place only in the years when they make it up.
divided as (
    select parents.area_id, parents.reference_date
    from totals as parents
    inner join {{ ref('dim_area') }} as areas on parents.area_id = areas.parent_id
    inner join totals as parts on areas.area_id = parts.area_id and parents.reference_date = parts.reference_date
    group by parents.area_id, parents.reference_date, parents.person_count
    having abs(sum(parts.person_count) - parents.person_count) <= {{ parts_meet_within() }} * parents.person_count
),

whole as (
    select * from totals
    anti join divided using (area_id, reference_date)
),

shown as (
    select area_id, reference_date from whole
    except
    select ancestry.area_id, whole.reference_date
    from whole
    inner join {{ ref('int_geography__ancestry') }} as ancestry on whole.area_id = ancestry.ancestor_id and distance > 0
)

select
    estimates.year,
    reference_date,
    area_id,
    areas.area_name,
    areas.level_name,
    areas.level_0_name,
    areas.level_1_name,
    areas.level_2_name,
    areas.level_3_name,
    estimates.sex,
    estimates.age_start,
    {{ age_label('estimates.age_start', 'estimates.age_width') }} as age_label,
    {{ five_year_label('estimates.age_start', 'estimates.age_width') }} as age_group,
    estimates.person_count,
    estimates.basis,
    estimates.is_simulated
from {{ ref('fct_population_estimates') }} as estimates
semi join shown using (area_id, reference_date)
inner join {{ ref('dim_area_path') }} as areas using (area_id)
qualify {{ is_sex_summable('reference_date, area_id') }}
