-- Grain: census, area, sex and age group with a net undercount. The build stops here if one fits no count.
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
from {{ ref('stg_base__coverage') }} as coverage
left join (select distinct census_id, area_id from {{ ref('int_population__everybody') }}) as counted
    using (census_id, area_id)
