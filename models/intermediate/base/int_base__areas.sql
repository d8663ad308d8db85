-- Grain: census and area, with what the steps of the base go by. There are rows only if the base is wanted.
with indices as (
    select
        census_id,
        area_id,
        max(value) filter (where index_name = 'un_joint_score') as un_joint_score,
        max(value) filter (where index_name = 'whipple' and sex = 'both') as whipple_index,
        min(value) filter (where index_name = 'age_ratio_score' and sex != 'both') as least_age_ratio_score
    from {{ ref('fct_age_indices') }}
    where subgroup = 'all' and is_default_range
    group by census_id, area_id
),

-- The areas under one top share a date, so none moves unless the top can.
dated as (
    select
        areas.*,
        censuses.census_date,
        growth.growth_pct,
        growth.growth_source,
        bool_and(growth.growth_pct is not null) over (partition by census_id, top_area_id) as has_growth,
        case
            when has_growth and {{ setting('base.date', 'varchar') }} != 'none'
                then {{ reference_date_of('year(census_date)') }}
            else census_date
        end as reference_date
    from {{ ref('dim_census_area') }} as areas
    inner join {{ ref('dim_census') }} as censuses using (census_id)
    inner join {{ ref('int_base__growth') }} as growth using (census_id, area_id)
    where {{ is_base_asked_for() }} or 'adjusted' in (select base from {{ ref('stg_projection__scenarios') }})
)

select
    census_id,
    area_id,
    parent_id,
    person_count,
    not_stated_count,
    remainder_count,
    reference_date,
    cast(year(census_date) as integer) as census_year,
    {{ decimal_year('census_date') }} as decimal_year,
    (reference_date - census_date) / 365.25 as years_moved,
    growth_pct,
    case
        when census_date is null then 'the census has no date'
        when census_date = {{ reference_date_of('year(census_date)') }} then 'the census is dated on the reference day'
        when not has_growth then 'no growth is known. Give a second census, `country` or base.growth_pct'
        else format('from {} to {} at {:.2f}% a year, by {}', census_date, reference_date, growth_pct, growth_source)
    end as date_reason,
    un_joint_score,
    whipple_index,
    least_age_ratio_score,
    is_large_enough_to_score
from dated
left join indices using (census_id, area_id)
