- title: Population pyramid
  findings: [population, age_structure]
  reading: A wide base means high fertility. A notch that does not move up from one census to the next is misreporting.
  kind: pyramid
  picked: [census_id, area_id]
  x: age_start
  y: person_count
  series: sex
  axes: [Age, People]
  sql: |
    select census_id, area_id, sex, age_start // 5 * 5 as age_start, sum(person_count) as person_count, is_simulated
    from fct_population
    where {where} and subgroup = 'all'
    group by census_id, area_id, sex, age_start // 5 * 5, is_simulated
    qualify count(*) over (partition by census_id, area_id, sex) > 2
        and (sex != 'both' or count(distinct sex) over (partition by census_id, area_id) = 1)

- title: Single ages and their heaping
  findings: [age_heaping]
  reading: Ages ending in 0 or 5 stand above their neighbours where people round their age.
  kind: stacked
  picked: [census_id, area_id]
  x: age_start
  y: person_count
  series: last_digit
  axes: [Age, People]
  sql: |
    select census_id, area_id, age_start, person_count, is_simulated,
        case when age_start % 5 = 0 then 'ending in 0 or 5' else 'other ages' end as last_digit
    from fct_population
    where {where} and subgroup = 'all' and sex = 'both' and age_width = 1 and age_start < 100
    qualify count(*) over (partition by census_id, area_id) > 20
  series_order: [other ages, ending in 0 or 5]

- title: Digit preference
  reading: Without preference every last digit has 10% of Myers' blended population. Bars above zero attract; those below are avoided.
  kind: bars
  picked: [census_id, area_id]
  x: digit
  y: deviation_points
  series: sex
  axes: [Last digit of age, Points from 10%]
  sql: |
    select census_id, area_id, sex, digit, deviation_points, is_simulated
    from fct_digit_preference
    where {where} and subgroup = 'all' and index_name = 'myers'
    qualify sex != 'both' or count(distinct sex) over (partition by census_id, area_id) = 1

- title: Age ratios
  findings: [age_accuracy]
  reading: Each five-year group as a percentage of its neighbours' mean. A saw-tooth around 100 shows people crossing into favoured groups.
  kind: lines
  picked: [census_id, area_id]
  x: age_start
  y: age_ratio
  series: sex
  rule: 100
  axes: [First age of the group, Age ratio]
  sql: |
    select census_id, area_id, sex, age_start, age_ratio, is_simulated
    from fct_age_ratios
    where {where} and subgroup = 'all' and method = 'reported'
    qualify sex != 'both' or count(distinct sex) over (partition by census_id, area_id) = 1

- title: Sex ratios
  findings: [missing_men]
  reading: Expect about 105 at birth and a slow fall with age. A trough among young adults is migration, or men who were missed.
  kind: lines
  picked: [census_id, area_id]
  x: age_start
  y: sex_ratio
  rule: 100
  axes: [First age of the group, Males per 100 females]
  sql: |
    select census_id, area_id, age_start, sex_ratio, is_simulated
    from fct_sex_ratios
    where {where} and subgroup = 'all' and method = 'reported'

- title: Reported against each smoother
  findings: [smoothing]
  reading: How far each smoother moves each group from what was reported. Where they agree, the reported count is probably wrong.
  kind: lines
  picked: [census_id, area_id]
  x: age_start
  y: change_pct
  series: method
  rule: 0
  axes: [First age of the group, "% above the reported count"]
  sql: |
    select census_id, area_id, method, age_start, is_simulated,
        100 * (person_count / nullif(reported_count, 0) - 1) as change_pct
    from fct_smoothed_population
    where {where} and subgroup = 'all' and sex = 'both' and is_smoothed

- title: Cohort survival since the census before
  findings: [missing_children]
  reading: The share of each cohort that was counted again. Above 1 is impossible without migration, an earlier undercount or misreported ages.
  kind: lines
  picked: [census_id, area_id]
  x: age_start
  y: survival_ratio
  series: sex
  rule: 1
  axes: [Age at the earlier census, Survival ratio]
  sql: |
    select census_id, area_id, sex, age_start, survival_ratio, is_simulated
    from (select *, second_census_id as census_id from fct_cohort_survival)
    where {where} and subgroup = 'all' and variant = 'textbook' and age_width is not null
    qualify sex != 'both' or count(distinct sex) over (partition by census_id, area_id) = 1
