models:
  - name: int_registers__rows
    description: >-
      Grain: register, stream, area, year, sex and age group.
    data_tests:
      - unique_key: {arguments: {columns: [register, direction, kind, area_id, year, sex], nullable: [age_start]}}

  - name: int_registers__series
    description: >-
      Grain: register, stream, area, year and sex.
    data_tests:
      - unique_key: {arguments: {columns: [register, direction, kind, area_id, year, sex]}}

  - name: int_registers__years
    description: >-
      Grain: register, area and year.
    data_tests:
      - unique_key: {arguments: {columns: [register, area_id, year]}}

  - name: int_registers__sources
    description: >-
      Grain: register, year, area of the estimates and area of the register.
    data_tests:
      - unique_key: {arguments: {columns: [register, year, area_id, source_id]}}

  - name: int_registers__events
    description: >-
      Grain: register, area and year.
    data_tests:
      - unique_key: {arguments: {columns: [register, area_number, year]}}

  - name: int_registers__completeness
    description: >-
      Grain: register, area and year.
    data_tests:
      - unique_key: {arguments: {columns: [register, area_id, year]}}

  - name: int_registers__marks
    description: >-
      Grain: register, area and year.
    data_tests:
      - unique_key: {arguments: {columns: [register, area_id, year]}}

  - name: int_registers__exposure
    description: >-
      Grain: area, year and sex.
    data_tests:
      - unique_key: {arguments: {columns: [area_number, year, sex]}}

  - name: int_registers__rates
    description: >-
      Grain: area, year, sex, measure and age group.
    data_tests:
      - unique_key: {arguments: {columns: [area_number, year, sex, measure], nullable: [age_start]}}

  - name: int_registers__life_tables
    description: >-
      Grain: area, year and sex.
    data_tests:
      - unique_key: {arguments: {columns: [area_number, year, sex]}}

  - name: int_estimates__members
    description: >-
      Grain: census, area of the estimates and area of the census.
    data_tests:
      - unique_key: {arguments: {columns: [census_id, area_id, member_id]}}

  - name: int_estimates__areas
    description: >-
      Grain: area of the estimates.
    data_tests:
      - unique_key: {arguments: {columns: [area_number]}}

  - name: int_estimates__counted
    description: >-
      Grain: census, area, member and sex.
    data_tests:
      - unique_key: {arguments: {columns: [census_id, area_number, member_id, sex]}}

  - name: int_estimates__spans
    description: >-
      Grain: area and first census.
    data_tests:
      - unique_key: {arguments: {columns: [area_id, first_census_id], nullable: [second_census_id]}}

  - name: int_estimates__points
    description: >-
      Grain: span, date and sex.
    data_tests:
      - unique_key: {arguments: {columns: [span_number, point_date, sex]}}

  - name: int_estimates__dates
    description: >-
      Grain: area and date.
    data_tests:
      - unique_key: {arguments: {columns: [area_id, point_date]}}
