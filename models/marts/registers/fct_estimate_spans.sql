with made as (
    select
        span_number,
        birth_source,
        death_source,
        move_source,
        has_gap,
        max(point_date) as to_date,
        max(len(person_counts)) - 1 as open_age,
        sum(closure_count) as error_count
    from {{ ref('int_estimates__points') }}
    group by all
)

select
    area_id,
    first_census_id,
    second_census_id,
    basis,
    is_adjusted,
    first_date as from_date,
    coalesce(second_date, made.to_date) as to_date,
    first_count,
    second_count,
    cast(open_age as integer) as open_age,
    birth_source,
    death_source,
    move_source,
    has_gap,
    case when basis = 'intercensal' then error_count end as error_count,
    case
        when basis = 'postcensal' or made.span_number is null then null
        when birth_source = 'none' or death_source in ('none', 'model_life_table') then 'unrecorded_change'
        when move_source = 'none' then 'net_migration'
        else 'error_of_closure'
    end as error_meaning,
    case when made.span_number is null then coalesce(null_reason, 'no_registers') end as null_reason,
    is_simulated
from {{ ref('int_estimates__spans') }}
left join made using (span_number)
