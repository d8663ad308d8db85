select
    scenario_id,
    census_id,
    areas.depth,
    min(areas.level) as level,
    count(*) as area_count,
    avg(error_pct) as mean_error_pct,
    avg(abs(error_pct)) as mean_absolute_error_pct,
    max(abs(error_pct)) as greatest_error_pct,
    {{ is_scenario_simulated() }}
from {{ ref('fct_backtest') }}
inner join {{ ref('dim_area') }} as areas using (area_id)
where sex = 'both' and error_pct is not null
group by all
