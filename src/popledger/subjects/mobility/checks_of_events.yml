# The daily checks of call records. None shows a subscriber, or a cell that the table of cells does not list.

- name: few_events_are_unreadable
  table: cdr_events
  severity: error
  expected: At most mobility.max_unreadable_pct of the rows of call records are unreadable.
  advice: The warning on each file gives the cause and the first row. Check `columns` and `time_format` in popledger.yml.
  column: excess_flag
  expect: in_set
  among: [false]
  query: |
    select
        cast(sum(row_count) as bigint) as row_count, cast(sum(unreadable_count) as bigint) as unreadable_count,
        100 * sum(unreadable_count) / sum(row_count) as unreadable_pct,
        (unreadable_pct > (
            select cast(value as double) from int_settings__values where setting = 'mobility.max_unreadable_pct'
        )) as excess_flag
    from private.popledger_inputs.event_files

- name: events_are_readable
  table: cdr_events
  severity: warning
  expected: Every row of call records has a subscriber, and a time from 1990 on.
  advice: These rows are not used. A copy of them is in private/call_records/stored/unreadable, or in Spark's storage.
  column: unreadable_count
  max: 0
  query: select * exclude (source_file, source_row) from private.popledger_inputs.event_files order by file_name

- name: event_files_are_whole
  table: cdr_events
  severity: warning
  expected: Each file holds the records that its trailer gives, and has a trailer if half of those like it do.
  advice: The file was cut short, and its days lack events. Ask for it again.
  column: short_flag
  expect: in_set
  among: [false]
  query: |
    with files as (
        select
            *,
            stated_count - record_count as surplus,
            2 * count_if(has_trailer) over alike >= count(*) over alike as is_trailer_usual,
            -- Some systems count the header and the trailer too. One file alone cannot show that.
            surplus <= other_line_count
                and 2 * count(*) over (partition by layout_id, surplus) > greatest(count(stated_count) over alike, 2)
                as counts_every_line
        from private.popledger_inputs.event_trailers
        window alike as (partition by layout_id)
    )
    select
        file_name, record_count,
        -- A long number that is far from the records may be a subscriber, if control_records names a kind of event.
        case when stated_count < greatest(1e6, 10 * record_count) then stated_count end as stated_count,
        has_trailer,
        case when has_trailer then surplus > 0 and not counts_every_line when is_trailer_usual then true end as short_flag
    from files
    order by file_name

- name: cells_are_placed
  table: cdr_cells
  severity: warning
  expected: Every cell has an area, or coordinates in or near a boundary.
  advice: Their events count as at unknown cells. See whether longitude and latitude are swapped, or a boundary is missing.
  column: placement
  expect: in_set
  among: [given, inside, nearest]
  query: |
    select source_file, source_row, cell_id, placement
    from private.popledger_inputs.event_cells

- name: most_events_are_at_known_cells
  table: fct_cdr_days
  severity: error
  expected: Most events are at cells that have a place, in all and in each open month that is no gap.
  advice: The events and cdr_cells name cells differently, or cdr_cells is out of date. Compare it with
    private/call_records/unknown_cells.csv. A key of several columns is a list under `columns` in popledger.yml, for both.
  column: unknown_pct
  max: 50
  query: |
    select month, 100 * sum(unknown_cell_event_count) / sum(days.event_count) as unknown_pct
    from fct_cdr_days as days inner join fct_cdr_months on date_trunc('month', event_date) = month
    where not is_missing and not is_closed
    group by rollup (month)
    having month is null or not bool_or(is_gap)

- name: events_are_at_known_cells
  table: fct_cdr_days
  severity: warning
  expected: Every event is at a cell that has a place on that day.
  advice: These events are dropped. private/call_records/unknown_cells.csv lists the cells, the busiest first.
  column: unknown_cell_event_count
  max: 0
  query: select event_date, event_count, unknown_cell_event_count from fct_cdr_days where not is_missing order by 1

- name: events_have_no_duplicates
  table: fct_cdr_days
  severity: warning
  expected: No event has the subscriber, time and cell of another.
  advice: They do not change the results. If a whole day is doubled, its file is there twice.
  column: surplus_row_count
  max: 0
  query: |
    select event_date, event_count, duplicated_row_count, surplus_row_count from fct_cdr_days where not is_missing order by 1

- name: no_days_are_missing
  table: fct_cdr_days
  severity: warning
  expected: Every day between the first and the last has events.
  advice: A stay location bridges up to six days. Look for files that were not delivered.
  column: missing_flag
  expect: in_set
  among: [false]
  query: |
    select event_date, is_missing as missing_flag
    from fct_cdr_days
    qualify event_date between min(event_date) filter (where not is_missing) over ()
        and max(event_date) filter (where not is_missing) over ()
    order by 1

- name: no_days_are_cut_short
  table: fct_cdr_days
  severity: warning
  expected: Every day has events in at least three quarters as many hours as the days around it.
  advice: Without its evening, a day ends where people work. Look for a file that was cut off, or a wrong time zone.
  column: short_flag
  expect: in_set
  among: [false]
  query: |
    select event_date, hour_count, event_count, is_cut_short as short_flag
    from fct_cdr_days where not is_missing order by 1

- name: days_change_gradually
  table: fct_cdr_days
  severity: warning
  expected: Each day's events and subscribers are within mobility.sudden_change_pct of those of the weeks around it.
  advice: Look for an outage, a holiday, a doubled file, or a change in what the operator records.
  column: sudden_flag
  expect: in_set
  among: [false]
  query: |
    select event_date, event_count, event_change_pct, is_sudden_change as sudden_flag
    from fct_cdr_days where not is_missing order by 1

- name: months_have_enough_days
  table: fct_cdr_months
  severity: warning
  expected: Every month's events can give a stay location on at least mobility.min_days_pct of its days.
  advice: These months give no homes. Moves are found from the homes on either side, under the month after.
  column: gap_flag
  expect: in_set
  among: [false]
  query: select month, day_count, event_day_count, is_gap as gap_flag from fct_cdr_months order by 1

- name: subscribers_carry_over
  table: fct_cdr_months
  severity: warning
  expected: At least three quarters of a month's subscribers also had a home in the month before.
  advice: Moves are seen only for those who did. If pseudonyms change, ask for ones that last. Under
    mobility.min_carried_over_pct the month has no flows, and parents are carried by their growth alone.
  column: few_flag
  expect: in_set
  among: [false]
  query: |
    select month, shown.carried_over_pct, unwithheld.carried_over_pct < 75 as few_flag
    from fct_cdr_months as shown inner join private.popledger_steps.int_mobility__months as unwithheld using (month)
    order by 1

- name: areas_have_events
  table: fct_cdr_outages
  severity: warning
  expected: No area's cells fall silent on seven days of a month, while the network goes on.
  advice: Look for an outage, or a file or cells that are missing. Where is_outage, the area's moves of that month and
    the next are left out. If its people really left, lower mobility.outage_pct.
  column: dark_flag
  expect: in_set
  among: [false]
  query: |
    select month, area_id, dark_day_count, is_outage, dark_day_count >= 7 or is_outage as dark_flag
    from fct_cdr_outages order by all

- name: most_subscribers_are_locatable
  table: fct_cdr_months
  severity: warning
  expected: In every month, at least half of the subscribers who were seen have a home.
  advice: The others are seen too seldom, so the results rest on the heavier users.
  column: locatable_pct
  min: 50
  query: select month, locatable_pct from fct_cdr_months order by 1

- name: months_have_one_source
  table: fct_cdr_months
  severity: error
  expected: No month is both in cdr_homes and in the events.
  advice: Its subscribers would be counted twice. Remove it from one of them.
  column: doubled_flag
  expect: in_set
  among: [false]
  query: |
    select month, month in (select month from private.popledger_steps.stg_mobility__homes) as doubled_flag
    from fct_cdr_months where not is_gap
