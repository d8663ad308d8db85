- title: The people, year by year
  findings: [yearly_estimates]
  reading: Between censuses the line meets both. After the last, it rests on the registers alone.
  kind: lines
  picked: [area_id]
  x: year
  y: person_count
  series: basis
  axes: ["", People]
  sql: |
    select area_id, year, basis, sum(person_count) as person_count, is_simulated
    from fct_population_estimates
    where {where} and sex = 'both'
    group by all

- title: The error of closure by cohort
  reading: The second census, less the first carried forward. With no register of moves, it is mostly net migration.
  kind: lines
  picked: [area_id]
  choice: second_census_id
  choice_name: census_name
  x: age_start
  y: error_count
  series: sex
  axes: [Age at the second census, People]
  sql: |
    select area_id, second_census_id, census_name, sex, age_start, error_count, closure.is_simulated
    from fct_error_of_closure as closure inner join dim_census on second_census_id = census_id
    where {where} and age_width = 1
    qualify sex != 'both' or count(distinct sex) over (partition by area_id) = 1

- title: Rates from the registers
  findings: [registered_rates]
  reading: The band is the 95% interval. Rates from a register that misses many events are drawn apart, and are too low.
  kind: lines
  picked: [area_id]
  choice: measure
  choice_order: [tfr, e0]
  x: year
  y: value
  lower: lower_95
  upper: upper_95
  series: register
  axes: ["", ""]
  sql: |
    select area_id, measure, year, coalesce(flag, 'as registered') as register, value, lower_95, upper_95, is_simulated
    from (
        from fct_vital_rates where age_start is null
        union all by name
        select area_id, year, sex, 'e0' as measure, ex as value, ex_lower_95 as lower_95, ex_upper_95 as upper_95, flag,
            is_simulated
        from fct_observed_life_tables where age_start = 0
    )
    where {where} and sex = 'both' and value is not null
