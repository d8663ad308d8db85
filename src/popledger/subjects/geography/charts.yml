- title: People by area
  reading: As counted, without those of unknown age or sex.
  kind: areas
  picked: [census_id]
  choice: level
  x: area_id
  y: person_count
  axes: ["", People]
  is_worst_first: true
  sql: |
    select census_id, level, area_id, person_count, is_simulated
    from fct_population_totals inner join (select area_id, level_name as level from dim_area_path) using (area_id)
    where {where} and subgroup = 'all'
    qualify count(*) over (partition by census_id, level) > 1

- title: Growth since the census before
  reading: Births, deaths and migration together, and any change in how fully people were counted.
  kind: areas
  picked: [census_id]
  choice: level
  x: area_id
  y: growth_pct
  rule: 0
  axes: ["", "Growth a year, %"]
  sql: |
    select census_id, level, area_id, growth_pct, is_simulated
    from (select *, second_census_id as census_id from fct_intercensal_change)
    inner join (select area_id, level_name as level from dim_area_path) using (area_id)
    where {where} and variant = 'textbook' and subgroup = 'all' and sex = 'both'
    qualify count(*) over (partition by census_id, level) > 1

- title: Joint score by area
  findings: [worst_accuracy]
  reading: Under 20 is accurate, and over 40 highly inaccurate. Areas of under 50,000 people are left out, as chance raises it.
  kind: areas
  picked: [census_id]
  choice: level
  x: area_id
  y: joint_score
  axes: ["", Joint score]
  is_worst_first: true
  sql: |
    select census_id, level, area_id, value as joint_score, is_simulated
    from fct_age_indices inner join (select area_id, level_name as level from dim_area_path) using (area_id)
    semi join (from dim_census_area where is_large_enough_to_score) using (census_id, area_id)
    where {where} and index_name = 'un_joint_score' and subgroup = 'all' and sex = 'both' and is_default_range
    qualify count(*) over (partition by census_id, level) > 1

- title: Heaping by area
  findings: [worst_heaping]
  reading: Whipple's index is 100 without heaping; over 125 is rough. Areas too small to judge are left out.
  kind: areas
  picked: [census_id]
  choice: level
  x: area_id
  y: whipple
  axes: ["", "Whipple's index"]
  is_worst_first: true
  sql: |
    select census_id, level, area_id, whipple, is_simulated
    from fct_area_heaping inner join (select area_id, level_name as level from dim_area_path) using (area_id)
    where {where} and subgroup = 'all' and sex = 'both' and not is_too_small and ranked_area_count > 1
