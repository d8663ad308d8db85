- title: Derived from the projection
  reading: The projected people times the rates of `participation`. Each line is a scenario.
  kind: lines
  picked: [area_id]
  choice: series_id
  x: year
  y: derived_count
  series: scenario_id
  axes: ["", ""]
  sql: |
    select series_id, scenario_id, area_id, year, sum(derived_count) as derived_count, is_simulated
    from fct_derived_projections
    where {where} and sex = 'both'
    group by all
