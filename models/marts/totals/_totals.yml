models:
  - name: fct_control_totals
    description: >-
      One row per control total, beside the people that the marts hold, with those of unknown age or sex. A load fails
      if they lie outside its bounds.
    data_tests:
      - unique_key:
          name: fct_control_totals_key
          arguments:
            columns: [census_id, area_id, sex]
    columns:
      - {name: census_id, data_type: varchar, description: '{{ doc("census_id") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: control_count, data_type: double, description: "The total as it was given."}
      - {name: counted_count, data_type: double, description: "The people in the marts; 0 if the area or sex is not there."}
      - {name: min_count, data_type: double, description: "The control total less its tolerance."}
      - {name: max_count, data_type: double, description: "The control total plus its tolerance."}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
