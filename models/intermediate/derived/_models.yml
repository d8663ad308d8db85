models:
  - name: int_derived__areas
    description: >-
      Grain: scenario, series, projected area or remainder, and each sex that the series has, with the rates that serve it.
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, series_id, area_id, is_remainder, sex]}}
  - name: int_derived__counts
    description: "Grain: scenario, series, area, year, sex and age group."
