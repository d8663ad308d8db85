{{ config(meta={'is_view_if_large': true}) }}

with last_step as (
    select * from {{ ref('int_base__adjusted') }}
    where step = 'parent' and not is_remainder
),

all_sexes as (
    {{ with_sexes_added('last_step', ['census_id', 'area_id', 'age_starts'], lists=['person_counts']) }}
),

ages as (
    select
        census_id,
        area_id,
        sex,
        unnest(age_starts) as age_start,
        unnest(age_starts[2:]) as next_start,
        unnest(person_counts) as person_count
    from all_sexes
)

select
    census_id,
    area_id,
    sex,
    age_start,
    next_start - age_start as age_width,
    ages.person_count,
    areas.reference_date,
    {{ is_simulated() }}
from ages
inner join {{ ref('int_base__areas') }} as areas using (census_id, area_id)
