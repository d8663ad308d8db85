select schedule_id, source_table, census_id, area_id, sex, years_ago, bool_or(is_simulated) as is_simulated
from {{ ref('int_migration__schedules') }}
group by all
