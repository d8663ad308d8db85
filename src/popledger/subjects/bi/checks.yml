- name: marts_have_unique_keys
  table: marts
  severity: error
  expected: Every mart has one row for each key.
  advice: Mend any duplicates in the input first.
  column: faulty_keys
  max: 0
  query: select * from mart_keys
