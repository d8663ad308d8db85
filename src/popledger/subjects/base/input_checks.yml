- name: undercounts_are_percentages
  table: coverage
  severity: warning
  expected: Some net undercount of a census is at least a fifth of a percent, either way.
  advice: These look like shares. Write 2.4 for 2.4%, not 0.024.
  column: largest_pct
  min: 0.2
  query: |
    select min(source_file) as source_file, min(source_row) as source_row, census_id,
        max(abs(net_undercount_pct)) as largest_pct
    from popledger_inputs.coverage
    group by census_id
    having largest_pct > 0
