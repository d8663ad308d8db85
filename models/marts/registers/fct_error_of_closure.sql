{{ config(meta={'is_view_if_large': true}) }}

with ends as (
    select * from {{ ref('int_estimates__points') }}
    where expected_counts is not null
),

all_sexes as (
    {{ with_sexes_added('ends', ['span_number'], lists=['expected_counts', 'counted_counts']) }}
),

cohorts as (
    select
        span_number,
        sex,
        len(expected_counts) - 1 as open_age,
        unnest(range(len(expected_counts))) as age,
        unnest(expected_counts) as expected_count,
        unnest(counted_counts) as counted_count
    from all_sexes
)

select
    area_id,
    first_census_id,
    second_census_id,
    sex,
    cast(age as integer) as age_start,
    case when age < open_age then 1 end as age_width,
    expected_count,
    counted_count,
    counted_count - expected_count as error_count,
    is_simulated
from cohorts
inner join {{ ref('int_estimates__spans') }} using (span_number)
