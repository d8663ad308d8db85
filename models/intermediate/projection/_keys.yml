models:
  - name: int_projection__scenarios
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id]}}
  - name: int_projection__assumptions
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, measure], nullable: [year_to]}}
  - name: int_projection__paths
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, year, measure]}}
  - name: int_life_tables__used
    data_tests:
      - unique_key: {arguments: {columns: [life_table_id, sex, age_start], nullable: [year_to]}}
  - name: int_life_tables__single_ages
    data_tests:
      - unique_key: {arguments: {columns: [life_table_id, sex, age], nullable: [year_to]}}
  - name: int_projection__life_tables
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, year, sex, age_start]}}
  - name: int_projection__fertility
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, year, age_start]}}
  - name: int_projection__base
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, sex, age_start]}}
  - name: int_projection__cohorts
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, year, sex, age_start]}}
  - name: int_projection__national
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, year, sex, age_start]}}
  - name: int_projection__area_bases
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, area_id, sex, age_start]}}
  - name: int_projection__areas
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, year, area_id, sex, age_start]}}
  - name: int_projection__band_counts
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, year, area_id, sex, is_users, band_id]}}
  - name: int_projection__structure
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, year, area_id, sex, indicator_name]}}
  - name: int_projection__vital_rates
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, year, sex, indicator_name]}}
