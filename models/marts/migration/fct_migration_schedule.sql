with fitted as (
    select schedule_id, parameter_count, unnest(curve, recursive := true)
    from {{ ref('int_migration__schedule_fits') }}
)

select
    schedule_id,
    parameter_count,
    age_start,
    observed.age_width,
    observed.rate as observed_rate,
    fitted.fitted_rate,
    fits.is_chosen,
    case when fitted.fitted_rate is null then coalesce(fits.null_reason, 'age_not_fitted') end as null_reason,
    fits.is_simulated
from {{ ref('int_migration__schedules') }} as observed
inner join {{ ref('fct_migration_schedule_fit') }} as fits using (schedule_id)
left join fitted using (schedule_id, parameter_count, age_start)
