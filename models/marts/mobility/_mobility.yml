models:
  - name: fct_cdr_homes
    description: >-
      One row per month and area: the subscribers who lived there. A count under mobility.min_subscriber_count is
      perturbed, and then withheld if it is still small; one that comes to nothing has no row. Parents sum those counts.
    data_tests:
      - unique_key:
          name: fct_cdr_homes_key
          arguments:
            columns: [month, area_id]
    columns:
      - {name: month, data_type: date, description: '{{ doc("month") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: subscriber_count, data_type: bigint, description: "Subscribers whose home was in the area."}
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_relocations
    description: >-
      One row per month, origin and destination: changes of home, weighted up to people (Flowminder 2025, section
      3.2). Corridors that touch an area without coverage, or with an outage, are left out. One with fewer subscribers
      than mobility.min_subscriber_count has no row, so take totals from fct_residents and fct_region_relocations.
    data_tests:
      - unique_key:
          name: fct_relocations_key
          arguments:
            columns: [month, origin_id, destination_id]
    columns:
      - {name: month, data_type: date, description: "The first day of the later of the two months."}
      - {name: origin_id, data_type: varchar, description: "The area of the home in the month before, or before a gap."}
      - {name: destination_id, data_type: varchar, description: "The area of the home in this month."}
      - {name: subscriber_count, data_type: bigint, description: "Subscribers who moved."}
      - {name: person_count, data_type: double, description: "Estimated people who moved."}
      - name: person_count_lower
        data_type: double
        description: >-
          The least estimate of the three attenuation exponents. A sensitivity range, not a confidence interval.
      - {name: person_count_upper, data_type: double, description: "The greatest of those estimates."}
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_region_relocations
    description: >-
      One row per month and pair of parent areas at one depth: all moves between their parts, with those of the small
      corridors, which are perturbed. A sum that is still small is withheld.
    data_tests:
      - unique_key:
          name: fct_region_relocations_key
          arguments:
            columns: [month, origin_id, destination_id]
    columns:
      - {name: month, data_type: date, description: "The first day of the later of the two months."}
      - {name: depth, data_type: integer, description: '{{ doc("level_depth") }}'}
      - {name: origin_id, data_type: varchar, description: "The area that was left."}
      - {name: destination_id, data_type: varchar, description: "The area that was entered."}
      - {name: subscriber_count, data_type: bigint, description: "Subscribers who moved."}
      - {name: person_count, data_type: double, description: "Estimated people who moved."}
      - {name: person_count_lower, data_type: double, description: "The least estimate of the three exponents."}
      - {name: person_count_upper, data_type: double, description: "The greatest of those estimates."}
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_cdr_outages
    description: >-
      One row per month and area of the call records: the days on which its cells fell silent while the network went on.
      An area that never has mobility.min_subscriber_count homes is not judged.
    data_tests:
      - unique_key:
          name: fct_cdr_outages_key
          arguments:
            columns: [month, area_id]
    columns:
      - {name: month, data_type: date, description: '{{ doc("month") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: event_day_count, data_type: bigint, description: "Days with events anywhere."}
      - name: dark_day_count
        data_type: bigint
        description: Those on which the area had under mobility.outage_pct of its usual share of them.
      - name: is_outage
        data_type: boolean
        description: True if those are over a third. Its moves in this month and the next are then left out.
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_residents
    description: >-
      One row per month and area: the baseline carried forwards and backwards by net relocations and a change rate
      (Flowminder 2025, section 2.2). A parent is the sum of its parts, with the carried_count of those that are null.
    data_tests:
      - unique_key:
          name: fct_residents_key
          arguments:
            columns: [month, area_id]
    columns:
      - {name: month, data_type: date, description: '{{ doc("month") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: resident_count, data_type: double, description: "Estimated residents."}
      - name: resident_count_lower
        data_type: double
        description: >-
          The least estimate of the three attenuation exponents. A sensitivity range, not a confidence interval.
      - {name: resident_count_upper, data_type: double, description: "The greatest of those estimates."}
      - name: inflow_count
        data_type: double
        description: >-
          Estimated people who arrived from other areas since the month before.
      - name: outflow_count
        data_type: double
        description: >-
          Estimated people who left for other areas since the month before.
      - {name: coverage_pct, data_type: double, description: "Subscribers with a home in the area, per 100 residents."}
      - name: monthly_change_pct
        data_type: double
        description: >-
          The change by births, deaths and foreign migration that was applied. Null for a parent.
      - name: change_rate_source
        data_type: varchar
        description: >-
          Where that rate came from: `change_rates`, a projection, two censuses, or `none`.
      - name: baseline_source
        data_type: varchar
        description: >-
          `resident_baseline`, or the census that stood in for it.
      - name: null_reason
        data_type: varchar
        description: >-
          Why residents are null: `low_coverage`, `never_covered`, `gap`, `outage`, `subscribers_changed` or
          `no_baseline`. A parent is null only as `parts_missing`, when a part of it has no baseline.
      - name: flow_null_reason
        data_type: varchar
        description: >-
          Why a flow is null: `first_month`, `never_covered`, `gap`, `outage` or `subscribers_changed`. A parent has
          the flows of those of its parts that have any.
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - {name: measured_pct, data_type: double, description: "The share of its residents that this month measured."}
      - name: carried_count
        data_type: double
        description: >-
          The others, who are carried from the baseline by the change rate and by what moves were seen.
      - name: is_after_gap
        data_type: boolean
        description: >-
          True from a gap, an outage or a change of identifiers onwards: some moves were then seen late, or never.
      - name: flows_since_month
        data_type: date
        description: The month that its flows are counted from. After a gap they span several months.

  - name: fct_cdr_days
    description: >-
      One row per local day of the months with call records: the daily checks.
    data_tests:
      - unique_key:
          name: fct_cdr_days_key
          arguments:
            columns: [event_date]
    columns:
      - {name: event_date, data_type: date, description: "The day."}
      - name: event_count
        data_type: bigint
        description: >-
          Readable events, with duplicates and those at unknown cells.
      - name: subscriber_count
        data_type: bigint
        description: >-
          Subscribers with an event at a known cell. A small count is withheld, and so is every count of a month in which
          some area's homes may be perturbed.
      - {name: cell_count, data_type: bigint, description: "Cells with an event, known or not."}
      - {name: hour_count, data_type: integer, description: "Hours with an event."}
      - name: unknown_cell_event_count
        data_type: bigint
        description: >-
          Events that were dropped, as their cell had no place on that day.
      - {name: duplicated_row_count, data_type: bigint, description: "Events that occur more than once."}
      - {name: surplus_row_count, data_type: bigint, description: "Their copies beyond the first."}
      - name: event_change_pct
        data_type: double
        description: >-
          How far the events are from the median of the two weeks on either side. Null on a missing day.
      - {name: is_missing, data_type: boolean, description: "True if the day has no events."}
      - name: is_cut_short
        data_type: boolean
        description: >-
          True if it has events in under three quarters as many hours as the days around it.
      - name: is_sudden_change
        data_type: boolean
        description: >-
          True if its events or subscribers change by more than mobility.sudden_change_pct.
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_cdr_months
    description: >-
      One row per month from the first call record to the last.
    data_tests:
      - unique_key:
          name: fct_cdr_months_key
          arguments:
            columns: [month]
    columns:
      - {name: month, data_type: date, description: '{{ doc("month") }}'}
      - {name: day_count, data_type: bigint, description: "Its days."}
      - {name: event_day_count, data_type: bigint, description: "Those with events."}
      - {name: event_count, data_type: bigint, description: "Its readable events."}
      - {name: is_gap, data_type: boolean, description: "True if its events can give too few stay days for homes."}
      - name: is_closed
        data_type: boolean
        description: >-
          True if it keeps its results whatever becomes of its files.
      - name: locatable_pct
        data_type: double
        description: >-
          Subscribers with a home, in whole percents of those with any stay location.
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - name: carried_over_pct
        data_type: double
        description: >-
          Subscribers with a home in this month and in the last one with homes, in whole percents of the smaller month.
          Withheld where one percent is a small count, and some area's homes may be perturbed in either month.

  - name: fct_resident_comparison
    description: >-
      One row per month, area and scenario: residents from call records beside the projection. They are not independent
      if the one took its baseline or its change rates from the other.
    data_tests:
      - unique_key:
          name: fct_resident_comparison_key
          arguments:
            columns: [month, area_id, scenario_id]
    columns:
      - {name: month, data_type: date, description: '{{ doc("month") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: scenario_id, data_type: varchar, description: '{{ doc("scenario_id") }}'}
      - {name: resident_count, data_type: double, description: "As in fct_residents."}
      - {name: projected_count, data_type: double, description: "The projection in the middle of the month."}
      - {name: difference_pct, data_type: double, description: "Residents above the projection."}
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_relocation_comparison
    description: >-
      One row per census, question, level, origin and destination: relocations in all months beside census migrants, for
      the areas that both have. They measure different things, so compare their shares.
    data_tests:
      - unique_key:
          name: fct_relocation_comparison_key
          arguments:
            columns: [census_id, question, depth, origin_id, destination_id]
            nullable: [years_ago]
    columns:
      - {name: census_id, data_type: varchar, description: '{{ doc("census_id") }}'}
      - {name: question, data_type: varchar, description: '{{ doc("question") }}'}
      - {name: years_ago, data_type: integer, description: '{{ doc("years_ago") }}'}
      - {name: depth, data_type: integer, description: '{{ doc("level_depth") }}'}
      - {name: origin_id, data_type: varchar, description: "The area that was left."}
      - {name: destination_id, data_type: varchar, description: "The area that was entered."}
      - {name: migrant_count, data_type: double, description: "Migrants in the census."}
      - {name: migrant_pct, data_type: double, description: "Their share of all in this comparison."}
      - name: relocation_count
        data_type: double
        description: >-
          People who relocated, in the corridors and months that are not withheld.
      - {name: relocation_pct, data_type: double, description: "Their share of all in this comparison."}
      - name: withheld_count
        data_type: bigint
        description: >-
          The months in which the corridor may have been small, and is left out of that. Between parents, none is.
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
