-- Grain: census, area, sex and age group with a net undercount. The build stops here if one fits no count.
with only_tops as (
    select census_id, {{ name_of_the_whole() }} as area_id, min(top_area_id) as top_area_id
    from {{ ref('dim_census_area') }} as areas
    group by census_id
    having count(distinct top_area_id) = 1 and bool_and(areas.area_id != {{ name_of_the_whole() }})
),

-- `Total` is a census's one top, where no area has that name.
coverage as (
    select given.* replace (coalesce(top_area_id, given.area_id) as area_id)
    from {{ ref('stg_base__coverage') }} as given
    left join only_tops using (census_id, area_id)
)

select
    coverage.* replace (
        case
            when counted.area_id is not null then coverage.area_id
            else {{ refuse("format(
                '{}: population has no complete count of {} in census {}. Check both names against those that '
                || '`popledger inspect` shows.', place, coverage.area_id, coverage.census_id
            )") }}
        end as area_id
    )
from coverage
left join (select distinct census_id, area_id from {{ ref('int_population__everybody') }}) as counted
    using (census_id, area_id)
