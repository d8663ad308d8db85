- name: digit_sums_are_complete
  table: digit_sums
  severity: error
  expected: Digit sums have ten digits from age 10 and ten from age 20, ending together or a decade apart.
  advice: Give all twenty sums, over 10-89 and 20-89.
  column: incomplete_flag
  expect: in_set
  among: [false]
  query: |
    select
        min(source_file) as source_file, min(source_row) as source_row, census_id, area_id, subgroup, sex,
        count(*) filter (where age_start = 10) as sums_from_10,
        count(*) filter (where age_start = 20) as sums_from_20,
        (not (
            sums_from_10 = 10 and sums_from_20 = 10 and count(distinct age) = 2
            and max(age_end) filter (where age_start = 20) - max(age_end) filter (where age_start = 10) in (0, 10)
        )) as incomplete_flag
    from popledger_inputs.digit_sums left join popledger_inputs.age_labels using (age)
    group by census_id, area_id, subgroup, sex

- name: totals_do_not_contradict_their_cells
  table: population
  severity: error
  expected: A file's own totals are near the sums of their cells.
  advice: Correct that cell. If the total includes people whom the table does not show, add them as of unknown age, or
    leave the total out with `leave_out`. The setting ledger.tolerance_pct says how near is enough.
  column: beyond_tolerance
  max: 0
  query: |
    select
        source_file, suspect as most_likely_wrong, series, age, source_row as row_of_total, person_count as total, parts,
        if(left_out is null, greatest(abs(person_count - parts) - coalesce(tolerated_count, 'inf'), 0), 0)
            as beyond_tolerance
    from popledger_inputs.subtotals
    qualify suspect is null or row_number() over (partition by source_file, suspect order by beyond_tolerance desc, parts) = 1
    order by suspect is null, beyond_tolerance desc, source_file, source_row

- name: subtotals_match_their_parts
  table: population
  severity: warning
  expected: A file's own totals and subtotals equal the cells under them.
  advice: The marts use the cells. Look for a mistyped or missing one, or people who are only in the total.
  column: gap
  max: 0.5
  query: |
    select source_file, source_row, series, age, person_count as subtotal, parts, abs(person_count - parts) as gap, left_out
    from popledger_inputs.subtotals
    order by gap desc, source_file, source_row

- name: exported_series_are_consistent
  table: population
  severity: warning
  expected: Each series of a publisher's export has one count for each age, within its record type and source year, and meets its own totals.
  advice: These series are set aside, and are null in the marts. To use one, keep one version of it in a file of its own.
  column: reason
  expect: "null"
  query: select * from popledger_inputs.exported_series
