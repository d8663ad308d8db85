- title: The projection and its interval
  findings: [projection]
  reading: >-
    A band is an 80% interval, from the errors of past projections elsewhere. If the nation has none, an area's takes
    the nation's total as certain.
  kind: lines
  picked: [area_id]
  choice: scenario_id
  x: year
  y: person_count
  lower: lower_80
  upper: upper_80
  axes: ["", People]
  sql: |
    select scenario_id, area_id, year, value as person_count, is_simulated,
        person_count_lower_80 as lower_80, person_count_upper_80 as upper_80
    from fct_projection_indicators
    left join (
        select scenario_id, area_id, year, person_count_lower_80, person_count_upper_80
        from fct_projection_intervals where sex = 'both' and age_band = '0+'
        union all
        select scenario_id, area_id, year, person_count_lower_80, person_count_upper_80
        from fct_area_projection_intervals anti join dim_scenario using (scenario_id, area_id)
    ) using (scenario_id, area_id, year)
    where {where} and indicator_name = 'person_count' and sex = 'both'

- title: Pyramid at the end, against the base
  reading: The bars are the scenario's last year, and the outline is its first.
  kind: pyramid
  picked: [area_id]
  choice: scenario_id
  choice_name: span
  x: age_start
  y: people_at_the_end
  fitted: people_at_the_base
  series: sex
  axes: [Age, People]
  caveat: "Under auto, an area's ages 20-29 are unreliable"
  caveat_if: |
    select count(*) > 0 from dim_scenario semi join dim_projected_area using (scenario_id)
    where is_default and subnational_method = 'auto'
  sql: |
    select scenario_id, area_id, sex, age_start // 5 * 5 as age_start, is_simulated,
        format('{}, {}-{}', scenario_name, base_year, end_year) as span,
        sum(person_count) filter (where year = end_year) as people_at_the_end,
        sum(person_count) filter (where year = base_year) as people_at_the_base
    from fct_projection
    inner join (select scenario_id, scenario_name, base_year, end_year from dim_scenario where is_default)
        using (scenario_id)
    where {where} and sex != 'both' and year in (base_year, end_year)
    group by all

- title: Projection variants
  reading: Each line is a scenario. Their spread shows what the assumptions do, and is no interval.
  kind: lines
  picked: [area_id]
  x: year
  y: person_count
  series: scenario_id
  axes: ["", People]
  sql: |
    select scenario_id, area_id, year, value as person_count, is_simulated
    from fct_projection_indicators
    where {where} and indicator_name = 'person_count' and sex = 'both'
    qualify count(distinct scenario_id) over (partition by area_id) > 1

- title: Projected change by area
  reading: From the scenario's first year to its last. With constant shares every area grows alike.
  kind: areas
  choice: areas
  choice_name: span
  x: area_id
  y: change_pct
  rule: 0
  axes: ["", "Change, %"]
  sql: |
    select areas, span, area_id, is_simulated,
        100 * (arg_max(value, year) / nullif(arg_min(value, year), 0) - 1) as change_pct
    from (
        select *, scenario_id || ', ' || level_name as areas,
            format('{}, {}-{}, {}', scenario_name, base_year, end_year, level_name) as span
        from fct_projection_indicators
        inner join (select scenario_id, scenario_name, base_year, end_year from dim_scenario) using (scenario_id)
        inner join dim_area_path using (area_id)
    )
    where {where} and indicator_name = 'person_count' and sex = 'both'
    group by areas, span, area_id, is_simulated
    qualify count(*) over (partition by areas) > 1

- title: Back-test against the next census
  reading: Above zero, the projection had more people than the census then counted.
  kind: areas
  choice: test
  choice_name: test_name
  x: area_id
  y: error_pct
  rule: 0
  axes: ["", "Error, %"]
  sql: |
    select test, test_name, area_id, error_pct, is_simulated
    from (
        select *, concat_ws(', ', scenario_id, census_id, level_name) as test,
            concat_ws(', ', scenario_name, census_name, level_name) as test_name
        from fct_backtest inner join dim_area_path using (area_id)
        inner join (select scenario_id, scenario_name from dim_scenario) using (scenario_id)
        inner join (select census_id, census_name from dim_census) using (census_id)
    )
    where {where} and sex = 'both'
