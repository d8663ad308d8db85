- name: published_values_are_met
  table: published_values
  severity: error
  expected: No printed number differs from the marts by more than its tolerance.
  advice: If you changed the example on purpose, remove published_values from popledger.yml.
  column: computed
  expect: within
  others: [min_computed, max_computed]
  may_lack_bounds: true
  hidden: [min_computed, max_computed]
  query: |
    select publication, table_name, cell, printed, computed, tolerance, min_computed, max_computed
    from published_values
    order by publication desc, table_name, cell
