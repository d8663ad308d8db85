models:
  - name: fct_cohort_survival
    description: >-
      One row per variant, pair of successive censuses, area, subgroup, sex and five-year cohort. Ratios hold
      migration and census error as well as deaths. `textbook` first moves the second census to a multiple of five
      years after the first.
    data_tests:
      - unique_key:
          name: fct_cohort_survival_key
          arguments:
            columns: [variant, first_census_id, second_census_id, area_id, subgroup, sex, age_start]
    columns:
      - {name: variant, data_type: varchar, description: '{{ doc("census_variant") }}'}
      - {name: first_census_id, data_type: varchar, description: '{{ doc("first_census_id") }}'}
      - {name: second_census_id, data_type: varchar, description: '{{ doc("second_census_id") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: subgroup, data_type: varchar, description: '{{ doc("subgroup") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_start, data_type: integer, description: "The first age of the cohort at the first census."}
      - {name: age_width, data_type: integer, description: '{{ doc("age_width") }}'}
      - {name: cohort_years, data_type: integer, description: "The years by which the cohort is aged."}
      - {name: shift_years, data_type: double, description: '{{ doc("shift_years") }}'}
      - {name: first_count, data_type: double, description: '{{ doc("first_count") }}'}
      - {name: second_count, data_type: double, description: "The cohort at the second census, after any shift."}
      - {name: survival_ratio, data_type: double, description: "The second count over the first."}
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - {name: flag, data_type: varchar, description: '{{ doc("boundary_flag") }}'}

  - name: fct_intercensal_change
    description: >-
      One row per variant, pair of successive censuses, area, subgroup and sex, for all ages together.
    data_tests:
      - unique_key:
          name: fct_intercensal_change_key
          arguments:
            columns: [variant, first_census_id, second_census_id, area_id, subgroup, sex]
    columns:
      - {name: variant, data_type: varchar, description: '{{ doc("census_variant") }}'}
      - {name: first_census_id, data_type: varchar, description: '{{ doc("first_census_id") }}'}
      - {name: second_census_id, data_type: varchar, description: '{{ doc("second_census_id") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: subgroup, data_type: varchar, description: '{{ doc("subgroup") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: first_count, data_type: double, description: '{{ doc("first_count") }}'}
      - {name: second_count, data_type: double, description: '{{ doc("second_count") }}'}
      - {name: interval_years, data_type: double, description: '{{ doc("interval_years") }}'}
      - {name: growth_pct, data_type: double, description: '{{ doc("growth_pct") }}'}
      - name: survival_ratio
        data_type: double
        description: >-
          The survivors of all cohorts over everyone at the first census.
      - name: sex_ratio_change_points
        data_type: double
        description: >-
          Under `both` only. The change in males per 100 females.
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - {name: flag, data_type: varchar, description: '{{ doc("boundary_flag") }}'}

  - name: fct_intercensal_growth
    description: >-
      One row per variant, pair of successive censuses, area, subgroup, sex and five-year group: the growth of the
      same ages, not of a cohort.
    data_tests:
      - unique_key:
          name: fct_intercensal_growth_key
          arguments:
            columns: [variant, first_census_id, second_census_id, area_id, subgroup, sex, age_start]
    columns:
      - {name: variant, data_type: varchar, description: '{{ doc("census_variant") }}'}
      - {name: first_census_id, data_type: varchar, description: '{{ doc("first_census_id") }}'}
      - {name: second_census_id, data_type: varchar, description: '{{ doc("second_census_id") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: subgroup, data_type: varchar, description: '{{ doc("subgroup") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_width, data_type: integer, description: '{{ doc("age_width") }}'}
      - {name: first_count, data_type: double, description: '{{ doc("first_count") }}'}
      - {name: second_count, data_type: double, description: '{{ doc("second_count") }}'}
      - {name: interval_years, data_type: double, description: '{{ doc("interval_years") }}'}
      - {name: growth_pct, data_type: double, description: '{{ doc("growth_pct") }}'}
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - {name: flag, data_type: varchar, description: '{{ doc("boundary_flag") }}'}
