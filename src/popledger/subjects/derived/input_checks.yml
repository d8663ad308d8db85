- name: participation_names_its_last_group
  table: participation
  severity: error
  expected: A series that labels its groups by their first age alone says where the last one ends.
  advice: That group could be of five years, or of all older ages. Write it as `60-64` or as `60+`.
  column: unclear_flag
  expect: in_set
  among: [false]
  query: |
    select arg_max(source_file, age_start) as source_file, arg_max(source_row, age_start) as source_row, series_id,
        arg_max(age, age_start) as age,
        count(distinct age) > 3 and bool_and(age_end = age_start + 1 and age_start % 5 = 0) as unclear_flag
    from popledger_inputs.participation inner join popledger_inputs.age_labels using (age)
    group by series_id
