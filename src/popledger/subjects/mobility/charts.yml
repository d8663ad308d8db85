- title: Residents
  reading: The band spans three attenuation exponents; it is not a confidence interval. A break in the line is a month that was not measured.
  kind: lines
  picked: [area_id]
  x: month
  y: resident_count
  lower: resident_count_lower
  upper: resident_count_upper
  axes: ["", Residents]
  caveat: &placeholders "Placeholder attenuation or SIMs per user"
  caveat_if: &uses_placeholders |
    select bool_or(is_default) or not exists (select 1 from private.popledger_inputs.sims_per_user)
    from popledger_steps.int_settings__values where setting like 'mobility.attenuation%'
  sql: |
    select area_id, month, resident_count, resident_count_lower, resident_count_upper, is_simulated
    from fct_residents
    where {where}

- title: Change in residents, first month to last
  findings: [residents]
  reading: Growth and net relocations together. An area that was not measured in either month is left out.
  kind: areas
  choice: level
  x: area_id
  y: change_pct
  rule: 0
  axes: ["", "Change, %"]
  caveat: *placeholders
  caveat_if: *uses_placeholders
  sql: |
    select level, area_id, is_simulated,
        100 * (arg_max_null(resident_count, month) / nullif(arg_min_null(resident_count, month), 0) - 1) as change_pct
    from fct_residents inner join (select area_id, level_name as level from dim_area_path) using (area_id)
    where {where}
    group by all

- title: Relocations
  reading: People who changed home in all months together, from the row's area to the column's. Small counts are left out.
  kind: matrix
  x: destination_id
  y: person_count
  series: origin_id
  axes: [Destination, Origin]
  caveat: *placeholders
  caveat_if: *uses_placeholders
  sql: |
    select origin_id, destination_id, sum(person_count) as person_count, is_simulated
    from (
        select * exclude (depth) from fct_region_relocations where depth = (select min(depth) from fct_region_relocations)
        union all by name
        from fct_relocations where not exists (from fct_region_relocations where person_count is not null)
    )
    where {where} and person_count is not null
    group by all

- title: Coverage by area
  reading: Subscribers with a home, per 100 residents, in the latest month. The fewer there are, the more people each one stands for.
  kind: areas
  choice: level
  x: area_id
  y: coverage_pct
  axes: ["", "Coverage, %"]
  sql: |
    select level, area_id, arg_max_null(coverage_pct, month) as coverage_pct, is_simulated
    from fct_residents inner join (select area_id, level_name as level from dim_area_path) using (area_id)
    where {where}
    group by all

- title: Daily checks
  reading: A steady weekly rhythm is healthy. A fall to zero is a missing day, and a dip may be a file that was cut short.
  kind: lines
  choice: measure
  x: event_date
  y: daily_count
  axes: ["", A day]
  is_from_zero: true
  choice_order: [events, subscribers, cells]
  sql: |
    select measure, event_date, daily_count, is_simulated
    from fct_cdr_days
    unpivot include nulls (daily_count for measure in (
        event_count as 'events', subscriber_count as 'subscribers', cell_count as 'cells',
        surplus_row_count as 'surplus duplicates', unknown_cell_event_count as 'events at unknown cells'
    ))
    where {where}

- title: Locatable subscribers
  reading: The share of those seen in a month who have a home. A month without a bar is a gap.
  kind: bars
  x: month
  y: locatable_pct
  axes: ["", "Locatable, %"]
  sql: |
    select strftime(month, '%Y-%m') as month, locatable_pct, is_simulated
    from fct_cdr_months
    where {where}
