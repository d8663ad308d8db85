{{ config(meta={'is_view_if_large': true}) }}

with on_reference_days as (
    select area_id, point_date, basis, is_simulated, sex, person_counts
    from {{ ref('int_estimates__dates') }}
    inner join {{ ref('int_estimates__points') }} using (span_number, point_date)
    where point_date = {{ reference_date_of('year(point_date)') }}
),

all_sexes as (
    {{ with_sexes_added(
        'on_reference_days', ['area_id', 'point_date', 'basis', 'is_simulated'], lists=['person_counts']
    ) }}
),

ages as (
    select
        *,
        len(person_counts) - 1 as open_age,
        unnest(range(len(person_counts))) as age,
        unnest(person_counts) as person_count
    from all_sexes
)

select
    cast(year(point_date) as integer) as year,
    point_date as reference_date,
    area_id,
    sex,
    cast(age as integer) as age_start,
    case when age < open_age then 1 end as age_width,
    person_count,
    basis,
    is_simulated
from ages
