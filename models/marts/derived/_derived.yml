models:
  - name: fct_derived_projections
    description: >-
      One row per scenario, series, area, year, sex and age group: the projected people times the rates of
      `participation`. An area with no rates takes its parent's, and a parent is the sum of its parts if they all have a
      figure. Rates for both sexes together give only the rows for both.
    data_tests:
      - unique_key:
          name: fct_derived_projections_key
          arguments:
            columns: [scenario_id, series_id, area_id, year, sex, age_start]
    columns:
      - {name: scenario_id, data_type: varchar, description: '{{ doc("scenario_id") }}'}
      - {name: series_id, data_type: varchar, description: "What is counted, as in participation."}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age, data_type: varchar, description: "The age group's label, such as `15-19`."}
      - {name: derived_count, data_type: double, description: "Households, workers or pupils."}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_width, data_type: integer, description: '{{ doc("age_width") }}'}
      - {name: null_reason, data_type: varchar, description: "`ages_too_coarse` at every age of a year whose projection cannot be cut at the series' ages."}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
