models:
  - name: int_reference__country
    description: >-
      Grain: the country that the settings name, if they name one.
    data_tests:
      - unique_key: {arguments: {columns: [country_id]}}
  - name: int_reference__un_figures
    description: >-
      Grain: measure, year or period, sex and age group of the UN's figures for that country.
    data_tests:
      - unique_key: {arguments: {columns: [measure], nullable: [year, sex, age]}}
  - name: int_reference__model_rates
    description: >-
      Grain: measure, model, level, sex and age group of the model life tables and fertility patterns that scenarios name.
    data_tests:
      - unique_key: {arguments: {columns: [measure, model_id, age], nullable: [level, sex]}}
