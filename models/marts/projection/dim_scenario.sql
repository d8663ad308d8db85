with ends as (
    select
        scenario_id,
        measure,
        format('{:.6g}', arg_min(value, year)) as first_value,
        format('{:.6g}', arg_max(value, year)) as last_value,
        min(value) = max(value) as is_constant,
        bool_or(value != 0) as is_ever_other_than_zero
    from {{ ref('int_projection__paths') }}
    group by all
),

wording as (
    select
        scenario_id,
        string_agg(
            measure || case when is_constant then ' ' else ' from ' || first_value || ' to ' end || last_value,
            '; ' order by measure
        ) as assumptions,
        bool_or(measure = 'net_migration' and is_ever_other_than_zero) as has_migration
    from ends
    group by scenario_id
)

select
    scenarios.* exclude (census_date, has_single_ages),
    not coalesce(wording.has_migration, false) as is_closed,
    concat_ws('; ', wording.assumptions, case when is_closed then 'closed to migration' end) as assumptions
from {{ ref('int_projection__scenarios') }} as scenarios
left join wording using (scenario_id)
