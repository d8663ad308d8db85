models:
  - name: fct_cdr_homes
    description: >-
      One row per month and area: the subscribers who lived there. A count under mobility.min_subscriber_count is
      withheld, and so is the sum for its parents.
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
      3.2). Corridors that touch an area without coverage are left out. Small counts are withheld, with any others
      that would give them away.
    data_tests:
      - unique_key:
          name: fct_relocations_key
          arguments:
            columns: [month, origin_id, destination_id]
    columns:
      - {name: month, data_type: date, description: "The first day of the later of the two months."}
      - {name: origin_id, data_type: varchar, description: "The area of the home in the month before."}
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

  - name: fct_residents
    description: >-
      One row per month and area: the baseline carried forwards and backwards by net relocations and a change rate
      (Flowminder 2025, section 2.2). A parent is the sum of its parts, and is null if one of them is.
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
          Why residents are null: `low_coverage`, `never_covered`, `no_baseline`, `withheld` or `parts_missing`.
      - name: flow_null_reason
        data_type: varchar
        description: >-
          Why a flow is null: `first_month`, `never_covered` or `withheld`.
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
