models:
  - name: int_background__mortality
    description: >-
      Grain: year or period, sex and age group.
    data_tests:
      - unique_key: {arguments: {columns: [sex, age_start], nullable: [year_from]}}

  - name: int_background__life_table
    description: >-
      Grain: year or period, sex and single age.
    data_tests:
      - unique_key: {arguments: {columns: [sex, age], nullable: [year_from]}}

  - name: int_background__fertility
    description: >-
      Grain: year or period, and mothers' age group.
    data_tests:
      - unique_key: {arguments: {columns: [age_start], nullable: [year_from]}}

  - name: int_base__coverage
    description: >-
      Grain: census, area, sex and age group.
    data_tests:
      - unique_key: {arguments: {columns: [census_id, area_id, sex, age_start], nullable: [age_width]}}

  - name: int_base__growth
    description: >-
      Grain: census and area.
    data_tests:
      - unique_key: {arguments: {columns: [census_id, area_id]}}

  - name: int_base__areas
    description: >-
      Grain: census and area.
    data_tests:
      - unique_key: {arguments: {columns: [census_id, area_id]}}

  - name: int_base__adjusted
    description: >-
      Grain: census, area or remainder, step and sex.
    data_tests:
      - unique_key: {arguments: {columns: [census_id, area_id, is_remainder, step, sex]}}
