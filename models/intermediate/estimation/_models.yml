models:
  - name: int_estimation__parts
    description: >-
      Grain: input table, census or year, area and part. An area without rows of its own is the sum of its parts, if all
      of them have rows.
    data_tests:
      - unique_key: {arguments: {columns: [table_name, period_id, area_id, part_id]}}
  - name: int_estimation__women_by_parity
    description: "Grain: census, area, five-year group and parity."
  - name: int_estimation__corrected_parities
    description: "Grain: census, area and five-year group, after El-Badry's correction."
  - name: int_estimation__mothers
    description: "Grain: census, area and five-year group, with all that the methods need of women and their children."
    data_tests:
      - unique_key: {arguments: {columns: [census_id, area_id, age_start]}}
  - name: int_estimation__child_mortality
    description: "Grain: census, area, family and group of mothers. Brass's method."
  - name: int_estimation__child_mortality_dated
    description: "Grain: census, area, family and group of mothers, with the time that each estimate describes."
  - name: int_estimation__under_five
    description: "Grain: census, area and family. The mean of the trusted groups, beside the UN's figure."
  - name: int_estimation__fertility
    description: "Grain: census, area and method, with its rates as a list from first_age."
  - name: int_estimation__tfrs
    description: "Grain: census, area and method, with its TFR beside the UN's."
  - name: int_estimation__deaths
    description: "Grain: census or year, area, sex and five-year group. Deaths of unknown age are shared out."
    data_tests:
      - unique_key: {arguments: {columns: [area_id, sex, age_start], nullable: [census_id, year]}}
  - name: int_estimation__intercensal_deaths
    description: >-
      Grain: pair of censuses, area, sex and five-year group. Registered deaths are used where there are any, and else
      those of the censuses.
    data_tests:
      - unique_key: {arguments: {columns: [first_census_id, second_census_id, area_id, sex, age_start]}}
  - name: int_estimation__completeness
    description: "Grain: pair of censuses, area, sex and method."
  - name: int_estimation__un_rates
    description: "Grain: year. The folder's own table of the UN's rates, or else the bundled ones."
