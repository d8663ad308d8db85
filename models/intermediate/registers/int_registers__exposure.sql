-- Grain: area, year of the registers and sex, with its people by age at the middle of that year.
{# The middle of a year falls between two days. An estimate as near to it as this stands for it. #}
{% set days_near = 3 %}

with middles as (
    select distinct
        area_number,
        year,
        cast(
            cast(year || '-' || {{ setting('estimates.year_ends', 'varchar') }} as date) + 1 - interval 6 month as date
        )
            as middle_date
    from {{ ref('int_registers__events') }}
    where register != 'moves'
),

periods as (
    select
        span_number,
        point_date as end_date,
        coalesce(lag(point_date) over (partition by span_number order by point_date), point_date) as start_date
    from (select distinct span_number, point_date from {{ ref('int_estimates__points') }}) as points
),

chosen as (
    select
        middles.*,
        periods.*,
        least(greatest((middle_date - start_date) / (end_date - start_date), 0), 1) as elapsed_share
    from middles
    inner join {{ ref('int_estimates__spans') }} using (area_number)
    inner join periods using (span_number)
    where start_date < end_date and middle_date between start_date - {{ days_near }} and end_date + {{ days_near }}
    qualify row_number() over (
        partition by area_number, year order by middle_date not between start_date and end_date, end_date, span_number
    ) = 1
)

select
    area_number,
    year,
    earlier.sex,
    list_transform(
        list_zip(earlier.person_counts, later.person_counts), lambda pair: pair[1] + elapsed_share * (pair[2] - pair[1])
    ) as person_counts
from chosen
inner join {{ ref('int_estimates__points') }} as earlier
    on chosen.span_number = earlier.span_number and chosen.start_date = earlier.point_date
inner join {{ ref('int_estimates__points') }} as later
    on chosen.span_number = later.span_number and chosen.end_date = later.point_date and earlier.sex = later.sex
