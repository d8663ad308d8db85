- title: What drives the change
  reading: >-
    People a year. Natural increase is births less deaths. Where an area only takes a share of its parent, its migrants
    are what that share leaves.
  kind: lines
  picked: [area_id]
  choice: scenario_id
  x: year
  y: change_count
  series: component
  series_order: [Natural increase, Net migration]
  rule: 0
  axes: ["", People a year]
  sql: |
    select scenario_id, area_id, year, unnest(['Natural increase', 'Net migration']) as component, is_simulated,
        round(unnest([birth_count - death_count, net_internal_count + net_international_count + control_count]), 1)
            as change_count
    from fct_area_projection_components
    where {where} and sex = 'both' and birth_count is not null

- title: Scenarios compared
  reading: The mean of the years that all of the area's scenarios have, in people a year.
  kind: bars
  picked: [area_id]
  x: component
  y: yearly_count
  series: scenario_id
  axes: ["", People a year]
  sql: |
    with years as (
        select *, count(distinct scenario_id) over (partition by area_id) as scenario_count
        from fct_area_projection_components
        where {where} and sex = 'both' and birth_count is not null
        qualify scenario_count > 1 and count(*) over (partition by area_id, year) = scenario_count
    )
    select scenario_id, area_id, unnest(['Births', 'Deaths', 'Net migrants', 'Total change']) as component, is_simulated,
        round(unnest([births, deaths, total - births + deaths, total]), 1) as yearly_count
    from (
        select scenario_id, area_id, is_simulated, avg(birth_count) as births, avg(death_count) as deaths,
            avg(end_count - start_count) as total
        from years group by all
    )

- title: Fertility in each scenario
  reading: The TFR that the area has, once its births are scaled to its parent's.
  kind: lines
  picked: [area_id]
  x: year
  y: tfr
  series: scenario_id
  axes: ["", Children per woman]
  sql: |
    select scenario_id, area_id, year, round(tfr, 3) as tfr, is_simulated
    from fct_area_projection_rates
    semi join (from dim_scenario where subnational_method = 'own_rates') using (scenario_id)
    where {where}

- title: The urban share
  findings: [urban_share_held]
  reading: Under `assumed_share` the nation's stays at that of the census, unless you assume another.
  kind: lines
  picked: [area_id]
  x: year
  y: urban_pct
  series: scenario_id
  axes: ["", "Urban, %"]
  sql: |
    select scenario_id, area_id, year, is_simulated,
        round(100 * sum(person_count) filter (where subgroup = 'urban') / nullif(sum(person_count), 0), 2) as urban_pct
    from popledger_steps.int_localities__projected
    inner join (select scenario_id, is_simulated from dim_scenario) using (scenario_id)
    where {where} and sex = 'both' and not is_remainder
    group by all
