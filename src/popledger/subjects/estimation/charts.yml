- title: Under-five mortality over time
  reading: Each point is one age group of mothers; older mothers tell of earlier years. The youngest are the least reliable.
  kind: lines
  picked: [census_id, area_id]
  choice: family
  x: reference_year
  y: u5mr_per_1000
  series: source
  axes: ["", "Deaths per 1,000 births"]
  choice_order: [CD_West]
  is_from_zero: true
  sql: |
    select census_id, area_id, family, source, round(reference_year, 1) as reference_year, rate as u5mr_per_1000,
        is_simulated
    from fct_child_mortality
    unpivot (rate for source in (u5mr_per_1000 as 'census', un_u5mr_per_1000 as 'UN, whole country'))
    where {where} and reference_year is not null

- title: Fertility by age
  reading: The births that were reported for the last year, and each method's correction of them from lifetime births.
  kind: lines
  picked: [census_id, area_id]
  x: mother_age_start
  y: asfr
  series: method
  axes: [First age of the group, Births per woman and year]
  sql: |
    select census_id, area_id, method, mother_age_start, asfr, is_simulated
    from fct_fertility_estimates_by_age
    where {where}
