with parameters as (
    select schedule_id, parameter_count, is_chosen, unnest(parameters, recursive := true)
    from {{ ref('int_migration__schedule_fits') }}
)

select
    parameters.*,
    case when standard_error is null then 'not_identified' end as null_reason,
    schedules.is_simulated
from parameters
inner join {{ ref('dim_migration_schedule') }} as schedules using (schedule_id)
