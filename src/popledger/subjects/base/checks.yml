# Checks on the adjusted base. The ledger accounts for its people.

- name: coverage_is_met
  table: fct_coverage
  severity: warning
  expected: Every figure of coverage is met within half a point.
  advice: The survey's margins disagree, and the widest was met. Look for a mistyped figure, or one of another census.
  column: gap_points
  max: 0.5
  query: |
    select census_id, area_id, sex, age_start, given_undercount_pct, applied_undercount_pct,
        abs(applied_undercount_pct - given_undercount_pct) as gap_points
    from fct_coverage
    semi join (from fct_base_steps where step = 'coverage' and method != 'none') using (census_id, area_id)

- name: every_area_has_a_base
  table: fct_base_totals
  severity: warning
  expected: Every area of a census has an adjusted base.
  advice: It needs both sexes, and every age from 0 to an open group. Its people are left in its parent's remainder.
  column: null_reason
  expect: "null"
  query: select census_id, area_id, null_reason from fct_base_totals

- name: rebuilt_children_are_plausible
  table: fct_base_steps
  severity: warning
  expected: Rebuilding the children changes the people of a top area by -3% to 10%.
  advice: Censuses seldom count too many children, or miss a third of them. See that the background rates are this area's.
  column: change_pct
  min: -3
  max: 10
  query: |
    select census_id, area_id, from_count, to_count, 100 * (to_count / nullif(from_count, 0) - 1) as change_pct
    from fct_base_steps
    semi join (from dim_census_area where depth = 0) using (census_id, area_id)
    where step = 'children'

- name: bases_are_on_the_reference_day
  table: fct_base_steps
  severity: warning
  expected: Every adjusted base is moved to the reference day.
  advice: "It keeps the census's own day. Set `base.date: none` if that is meant."
  column: not_moved_because
  expect: "null"
  query: |
    select census_id, area_id,
        case when reason like 'no growth%' or reason like '%no date' then reason end as not_moved_because
    from fct_base_steps
    semi join (from dim_census_area where depth = 0) using (census_id, area_id)
    where step = 'date'
