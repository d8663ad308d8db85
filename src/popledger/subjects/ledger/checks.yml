# Checks on the ledger. Each gap is in people.

- name: ledger_balances
  table: fct_ledger
  severity: error
  expected: Every person is accounted for at each step, from the files to the last projected year.
  advice: At `read`, a total in the files contradicts the rows that the marts use. At `parts`, areas exceed their parent,
    as when one is misplaced, mistyped or counted twice. At any other step this is a fault of the models; please report it.
  column: to_count
  expect: within
  others: [min_to_count, max_to_count]
  hidden: [min_to_count, max_to_count]
  query: |
    select
        step, census_id, scenario_id, year, area_id, from_count, to_count, unexplained_count, min_to_count, max_to_count
    from fct_ledger
    order by
        list_position([
            'read', 'parts', 'adjusted', 'adjusted_parts', 'estimate', 'base', 'year', 'areas',
            'births', 'deaths', 'internal', 'international', 'localities', 'urban', 'view'
        ], step),
        abs(unexplained_count) - tolerated_count desc nulls first, area_id, year

- name: ledger_has_no_slips
  table: fct_ledger
  severity: warning
  expected: A file's totals equal its rows, and a parent its parts, to the person.
  advice: These gaps are small enough to be slips of the table. The marts keep the rows, and the parent, as they are
    given; a projection scales the parts to their parent.
  column: gap
  max: 0.5
  query: |
    select step, census_id, area_id, from_count, to_count, abs(unexplained_count) as gap
    from fct_ledger
    where step in ('read', 'parts') and gap <= tolerated_count
    order by gap desc, census_id, area_id
