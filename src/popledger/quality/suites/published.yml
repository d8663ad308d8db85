- name: published_values_are_met
  severity: error
  expected: No printed number differs from the marts by more than its tolerance.
  advice: If you changed the example on purpose, remove published_values from popledger.yml.
  column: differs_flag
  max: 0
  query: |
    select publication, table_name, cell, printed, computed, tolerance, cast(status = 'differs' as integer) as differs_flag
    from published_values
    order by publication desc, table_name, cell
