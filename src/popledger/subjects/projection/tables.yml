- id: projections
  title: People by area and year
  reading: >-
    The default scenario comes first. Every year, age and sex is in the mart `fct_projection`.
  findings: [projection]
  decimals: 0
  sql: |
    with people as (
        select scenario_id, area_id, year, value
        from fct_projection_indicators
        inner join (select scenario_id, base_year, end_year from dim_scenario) using (scenario_id)
        where indicator_name = 'person_count' and sex = 'both' and (
            (year in (base_year, end_year) and scenario_id in (select scenario_id from dim_scenario where is_default))
            or year % (select if(max(end_year) - min(base_year) > 35, 10, 5) from dim_scenario) = 0
            or year = end_year
        )
    )
    select area_name as "Area", scenario_name as "Scenario", by_year.*, is_simulated
    from (pivot people on year using any_value(round(value))) as by_year
    inner join dim_area using (area_id)
    inner join (select * exclude (area_id) from dim_scenario) using (scenario_id)
    order by not is_default, depth, scenario_name, area_name, area_id

- id: intervals
  title: People and their intervals, year by year
  reading: >-
    Search for an area and a year. If the nation has no interval, an area's takes the nation's total as certain. With
    many areas, only round years are here.
  decimals: 0
  sql: |
    with intervals as (
        select scenario_id, area_id, year, person_count, columns('_(lower|upper)_')
        from fct_projection_intervals where sex = 'both' and age_band = '0+'
        union all by name
        select scenario_id, area_id, year, person_count, columns('_(lower|upper)_')
        from fct_area_projection_intervals anti join dim_scenario using (scenario_id, area_id)
    ),
    -- As many years as the page has room for.
    spacing as (select case when count(*) <= 10000 then 1 when count(*) <= 45000 then 5 else 10 end as years from intervals)
    select area_name as "Area", scenario_name as "Scenario", year as "Year", round(person_count) as "People",
        round(person_count_lower_80) as "80% from", round(person_count_upper_80) as "80% to",
        round(person_count_lower_95) as "95% from", round(person_count_upper_95) as "95% to", is_simulated
    from intervals
    inner join dim_area using (area_id)
    inner join (select * exclude (area_id) from dim_scenario) using (scenario_id)
    cross join spacing
    where year > base_year and (year % years = 0 or year = end_year)
    order by not is_default, depth, scenario_name, area_name, area_id, year

- id: assumptions
  title: Assumptions
  reading: What each scenario takes as given, in round years and in its last.
  label: Measure
  decimals: 2
  sql: |
    with marks as (
        select scenario_id, measure, year, value from fct_projection_assumptions
        where year % (select if(max(end_year) - min(base_year) > 45, 10, 5) from dim_scenario) = 0
            or (scenario_id, year) in (select (scenario_id, end_year) from dim_scenario)
    )
    select scenario_name as "Scenario", measure as label, by_year.* exclude (scenario_id, measure), is_simulated
    from (pivot marks on year using any_value(value)) as by_year
    inner join dim_scenario using (scenario_id)
    order by not is_default, scenario_name, measure desc

- id: scenarios
  title: Scenarios
  reading: Where each starts, and how it is shared among areas. The notes at the end say what else it assumes.
  label: Areas by
  retold: [Migration]
  sql: |
    select scenario_name as "Scenario", census_name as "Census", description as "About",
        if(is_closed, 'none', 'assumed') as "Migration", subnational_method as label, scenarios.is_simulated
    from dim_scenario as scenarios left join dim_census using (census_id)
    order by not is_default, scenario_name
