models:
  - name: int_events__cell_days
    description: >-
      Grain: day and cell, known or not. A bit of hour_mask is set for each hour with an event.
  - name: int_events__day_counts
    description: >-
      Grain: day with events.
  - name: int_events__duplicates
    description: >-
      Grain: day with duplicates. They are only counted: the last event of a day is the same with them or without.
  - name: int_events__file_days
    description: >-
      Grain: file, day and fault. It tells a load which days a file affects.
  - name: int_events__fingerprints
    description: >-
      Grain: readable record. A hash of its subscriber, time and cell, which it shares only with its duplicates.
  - name: int_events__home_counts
    description: >-
      Grain: month and area. The area is null for the unlocatable.
  - name: int_events__homes
    description: >-
      Grain: subscriber and month. The home is the stay location of more than half of the days; or of more than a
      third, if it had more than half of the month before. It is null for a subscriber who is unlocatable.
  - name: int_events__inactive_subscribers
    description: >-
      Grain: subscriber and month. Those whom Flowminder's open pipeline leaves out, if the settings ask for that:
      anyone without a sighting in every window, and a median of three active days a window.
  - name: int_events__last_events
    description: >-
      Grain: subscriber and day. The place where the day ended, under a key that is the same in every load.
  - name: int_events__tallies
    description: >-
      Grain: file, day, fault and cell. The other counts of records are summed from it.
  - name: int_events__area_days
    description: >-
      Grain: day and area, with the events at its cells.
  - name: int_events__new_subscribers
    description: >-
      Grain: subscriber whom no earlier batch of the load has seen, with the key that is the same in every load.
  - name: int_events__home_pairs
    description: >-
      Grain: month, earlier home and later home. The earlier is of the last month before it that has homes.
  - name: int_events__carry_overs
    description: >-
      Grain: month, with the subscribers who have both of those homes.
  - name: int_events__placed
    description: >-
      Grain: record, with its duplicates. It has a cell_rank if its cell is known on that day. The tallies,
      subscriber-days and fingerprints are all made in one pass over it.
  - name: int_events__relocations
    description: >-
      Grain: month, origin and destination. Two different homes, under the month of the later one.
  - name: int_events__sightings
    description: >-
      Grain: subscriber, month and place. A bit is set for each day that ended there, from the sixth before the month.
  - name: int_events__stay_days
    description: >-
      Grain: subscriber, month and area, with the days on which it was their stay location.
  - name: int_events__stay_locations
    description: >-
      Grain: subscriber, month and place, with the days on which more of the last seven days ended there than
      elsewhere. Each day of the month is a column, which is several times quicker than a row.
  - name: int_events__subscriber_days
    description: >-
      Grain: subscriber and day, with the cell of the day's last event at a known cell (Flowminder 2025, section 1.1).
      Of two events at one instant, that of the greater cell_id is the later. Time and cell are packed into one
      number. The lasting key is slow to compute, so it is looked up where an earlier batch has seen the subscriber.
