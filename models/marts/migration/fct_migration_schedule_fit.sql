select fits.* exclude (parameters, curve), schedules.is_simulated
from {{ ref('int_migration__schedule_fits') }} as fits
inner join {{ ref('dim_migration_schedule') }} as schedules using (schedule_id)
