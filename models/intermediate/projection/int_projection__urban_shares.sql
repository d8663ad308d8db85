-- Grain: scenario and year.
with paths as (
    select
        scenario_id,
        year,
        max(value) filter (where measure = 'urban_pct') as urban_pct,
        max(value) filter (where measure = 'urban_growth_difference_pct') as difference_pct
    from {{ ref('int_projection__paths') }}
    {{ of_own_area() }}
    group by all
),

grown as (
    select
        scenario_id,
        year,
        urban_method,
        urban_pct,
        first(urban_pct) over by_year
        * exp((sum(difference_pct) over by_year - first(difference_pct) over by_year) / 100) as urban_weight,
        100 - first(urban_pct) over by_year as rural_weight
    from paths
    inner join {{ ref('int_projection__scenarios') }} using (scenario_id)
    window by_year as (partition by scenario_id order by year)
)

select
    scenario_id,
    year,
    case urban_method
        when 'growth_difference' then 100 * urban_weight / (urban_weight + rural_weight)
        else urban_pct
    end as urban_share_pct
from grown
where urban_share_pct is not null
