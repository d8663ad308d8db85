- id: derived
  title: Derived figures by area and year
  reading: Every year, age and sex is in the mart `fct_derived_projections`.
  decimals: 0
  sql: |
    with totals as (
        select scenario_id, series_id, area_id, year, sum(derived_count) as derived_count
        from fct_derived_projections
        inner join (select scenario_id, base_year, end_year from dim_scenario) using (scenario_id)
        where sex = 'both' and (year % 10 = 0 or year in (base_year, end_year))
        group by all
    )
    select area_name as "Area", series_id as "Series", scenario_name as "Scenario",
        by_year.* exclude (scenario_id, series_id, area_id), is_simulated
    from (pivot totals on year using any_value(derived_count)) as by_year
    inner join dim_area using (area_id)
    inner join (select scenario_id, scenario_name, is_default, is_simulated from dim_scenario) using (scenario_id)
    order by not is_default, depth, series_id, scenario_name, area_name, area_id
