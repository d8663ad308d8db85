{% set counts = ['to_count', 'birth_count', 'death_count', 'net_migrant_count', 'closure_count', 'fitted_count'] %}

with points as (
    select *, list_sum(person_counts) as to_count from {{ ref('int_estimates__points') }}
),

all_sexes as (
    {{ with_sexes_added('points', ['span_number', 'point_date'], sums=counts) }}
)

select
    area_id,
    first_census_id,
    second_census_id,
    basis,
    sex,
    lag(point_date) over by_date as from_date,
    point_date as to_date,
    lag(to_count) over by_date as from_count,
    birth_count,
    death_count,
    net_migrant_count,
    closure_count,
    fitted_count,
    to_count,
    is_simulated
from all_sexes
inner join {{ ref('int_estimates__spans') }} using (span_number)
window by_date as (partition by span_number, sex order by point_date)
qualify from_date is not null
