-- Grain: register of births or deaths, area and year, with what must be said beside its rates.
{{ config(materialized='ephemeral') }}

with areas as (
    select area_id, area_number, bool_or(is_simulated) as is_simulated
    from {{ ref('int_estimates__spans') }}
    group by area_id, area_number
)

select
    register,
    area_id,
    area_number,
    year,
    case when is_incomplete then completeness_pct end as completeness_pct,
    case when is_incomplete then register || '_incomplete' end as flag,
    is_simulated
from {{ ref('int_registers__events') }}
inner join areas using (area_number)
left join {{ ref('int_registers__completeness') }} using (register, area_id, year)
where register != 'moves'
