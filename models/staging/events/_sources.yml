# What a load gives the models of call records, batch by batch. None of it outlasts the load's work on them.
sources:
  - name: events
    database: "{{ 'private' if target.type == 'duckdb' else 'global_temp' }}"
    schema: "{{ 'popledger_events' if target.type == 'duckdb' else 'global_temp' }}"
    tables:
      - name: records
        description: The rows of some files or days of cdr_events, read in place, with their times in microseconds.
      - name: cells
        description: One row per cell and span of days in which it has a place. Spans do not overlap.
      - name: subscribers
        description: The lasting keys that earlier batches of the load have worked out.
      - name: month_days
        description: One row per day of the months to work on.
      - name: stored_last_events
      - name: stored_stay_days
      - name: stored_homes
