- name: control_totals_are_met
  table: fct_control_totals
  severity: error
  expected: The people of each census, area and sex add to their control total.
  advice: Look for missing or repeated rows, or correct the control total. If nobody was counted, the area or sex was not found.
  column: counted_count
  expect: within
  others: [min_count, max_count]
  query: |
    select
        source_file, source_row, census_id, area_id, sex, control_count as control_total, counted_count as counted,
        counted_count, min_count, max_count
    from fct_control_totals inner join popledger_inputs.control_totals using (census_id, area_id, sex)
  hidden: [counted_count, min_count, max_count]
