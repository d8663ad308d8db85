- title: Lifetime migrants
  findings: [lifetime_migration]
  reading: People who live in an area and were born in another, less those born there who live elsewhere.
  kind: areas
  picked: [census_id]
  choice: level
  x: area_id
  y: net_count
  rule: 0
  axes: ["", Net migrants]
  sql: |
    select census_id, level, area_id, net_count, is_simulated
    from fct_lifetime_migration inner join (select area_id, level_name as level from dim_area_path) using (area_id)
    where {where} and sex = 'both' and in_count + out_count > 0

- title: Net migration by area and method
  findings: [net_migration]
  reading: The methods rest on different data, so trust a figure most where they agree. The residuals also hold changes in coverage.
  kind: bars
  picked: [census_id]
  choice: people
  choice_name: people_name
  x: area_id
  y: net_count
  series: method
  axes: ["", Net migrants]
  sql: |
    select census_id, people, people_name, area_id, method, sum(net_count) as net_count, is_simulated
    from (
        select *, second_census_id as census_id, concat_ws(', ', first_census_id, level_name, sex) as people,
            concat_ws(', ', format('counted from {}', census_name), level_name, replace(sex, 'both', 'both sexes'))
                as people_name
        from fct_net_migration inner join dim_area_path using (area_id)
        inner join (select census_id as first_census_id, census_name from dim_census) using (first_census_id)
        where variant = 'textbook' and is_default_rate_set and (depth > 0 or method = 'cohort_component')
    )
    where {where}
    group by all
    having count(net_count) = count(*)

- title: Net migration by age
  reading: Expect most at the ages of young adults. Large figures at old ages point to misreported ages or a poor life table.
  kind: lines
  picked: [census_id, area_id]
  x: age_start
  y: net_count
  series: method
  rule: 0
  axes: [Age at the later census, Net migrants]
  sql: |
    select census_id, area_id, method || case when sex = 'both' then '' else ', ' || sex end as method,
        age_start, net_count, is_simulated
    from (select *, second_census_id as census_id from fct_net_migration)
    where {where} and variant = 'textbook' and is_default_rate_set and net_count is not null
    qualify sex = 'both' or not bool_or(sex = 'both') over (partition by census_id, area_id, method)

- title: Migration by age, observed and fitted
  reading: The line is the Rogers-Castro model that was chosen. Children move with their parents, and most moves come in early adulthood.
  kind: fitted
  choice: schedule_id
  x: age_start
  y: observed_rate
  fitted: fitted_rate
  axes: [Age, Rate]
  sql: |
    select schedule_id, age_start, observed_rate, fitted_rate, is_simulated
    from fct_migration_schedule
    where {where} and is_chosen and fitted_rate is not null

- title: Origins and destinations in the census
  reading: Darker cells are larger flows, from the row's area to the column's.
  kind: matrix
  picked: [census_id]
  choice: flows
  x: destination_id
  y: person_count
  series: origin_id
  axes: [Destination, Origin]
  sql: |
    select census_id, flows, origin_id, destination_id, person_count, is_simulated
    from (select *, concat_ws(', ', question, format('{} years ago', years_ago), format('level {}', depth)) as flows from fct_migration_flows)
    where {where} and sex = 'both' and not is_stayer

- title: Who migrates
  reading: The odds of having migrated against each predictor's reference category, with 95% intervals. One that spans 1 shows no clear difference.
  kind: intervals
  picked: [census_id]
  choice: regression_id
  x: term
  y: odds_ratio
  lower: odds_ratio_lower
  upper: odds_ratio_upper
  rule: 1
  axes: ["", Odds ratio]
  sql: |
    select census_id, regression_id, concat_ws(': ', predictor, category) as term,
        odds_ratio, odds_ratio_lower, odds_ratio_upper, is_simulated
    from fct_migration_odds_ratios
    where {where} and predictor != 'intercept'

- title: Out-migration of regions, actual and predicted
  reading: The held-out prediction is made without the region itself. Its distance from the actual rate is the error to expect for a district, at best.
  kind: bars
  picked: [census_id]
  choice: fit
  x: area_id
  y: rate_pct
  series: rate
  axes: ["", Out-migrants per 100 residents]
  sql: |
    select census_id, fit, area_id, rate, rate_pct, is_simulated
    from (select *, model || ', ' || stream as fit from fct_region_out_migration where held_out_pct is not null)
    unpivot (rate_pct for rate in (actual_pct as 'actual', held_out_pct as 'held out'))
    where {where}
