models:
  - name: int_migration__rates
    description: >-
      Grain: area, rate set and method. An area with no rates of its own takes those of its nearest ancestor.
    data_tests:
      - unique_key: {arguments: {columns: [area_id, rate_set_id, method]}}
  - name: int_migration__stock_scope
    description: >-
      Grain: census, sex and area of the birthplace table, with which of its two stocks that table shows. A matrix of
      areas shows both for all, an absent row being zero. With `elsewhere`, only what is listed is known.
    data_tests:
      - unique_key: {arguments: {columns: [census_id, sex, area_id]}}
  - name: int_migration__stocks
    description: >-
      Grain: census, sex, area and age group. Lifetime migrants: those born and living on different sides of its
      border.
    data_tests:
      - unique_key: {arguments: {columns: [census_id, sex, area_id, age_start]}}
  - name: int_migration__stock_pairs
    description: >-
      Grain: area, sex and pair of successive censuses with a birthplace table by age.
    data_tests:
      - unique_key: {arguments: {columns: [area_id, sex, first_census_id]}}
  - name: int_migration__stock_groups
    description: >-
      Grain: pair of censuses, direction and five-year group, with the stock at each census.
    data_tests:
      - unique_key: {arguments: {columns: [pair_id, direction, age_start]}}
  - name: int_migration__residual_steps
    description: >-
      Grain: case and five-year step. A case is a variant, rate set, area and pair of censuses.
    data_tests:
      - unique_key: {arguments: {columns: [case_id, step]}}
  - name: int_migration__survival_requests
    description: >-
      Grain: life table, sex, interval and open age for which a migration method needs survival ratios.
    data_tests:
      - unique_key: {arguments: {columns: [life_table_id, sex, end_year, interval_years, open_age]}}
  - name: int_migration__survival
    description: >-
      Grain: life table, sex, interval, open age and the five-year group survived into.
    data_tests:
      - unique_key: {arguments: {columns: [life_table_id, sex, end_year, interval_years, open_age, age_start]}}
  - name: int_migration__fertility
    description: >-
      Grain: fertility schedule, last year of a five-year step and mother's five-year group.
    data_tests:
      - unique_key: {arguments: {columns: [fertility_id, year, age_start]}}
  - name: int_migration__residual_cells
    description: >-
      Grain: case, step, sex and five-year group, with both censuses and the rates of the step.
    data_tests:
      - unique_key: {arguments: {columns: [case_id, step, sex, age_start]}}
  - name: int_migration__expected
    description: >-
      Grain: case, step, sex and five-year group. The population expected without migration.
    data_tests:
      - unique_key: {arguments: {columns: [case_id, step, sex, age_start]}}
  - name: int_migration__common_streams
    description: >-
      Grain: census, area of birth, area of residence, sex and age group, on the areas that censuses have in common.
    data_tests:
      - unique_key: {arguments: {columns: [census_id, birth_area_id, area_id, sex, age_start]}}
  - name: int_migration__moves
    description: >-
      Grain: census, question, origin, destination, sex and age group, with those who stayed. Nobody of unknown sex.
      Where one end is asked by district and the other by region, both are put at the coarser level.
    data_tests:
      - unique_key: {arguments: {columns: [census_id, question, origin_id, destination_id, sex, age_start], nullable: [years_ago]}}
  - name: int_migration__levels
    description: >-
      Grain: area and depth, with the area that stands for it there: its ancestor at that depth, or else itself.
    data_tests:
      - unique_key: {arguments: {columns: [area_id, depth]}}
  - name: int_migration__survival_residuals
    description: >-
      Grain: area, pair of censuses, sex and five-year group. The forward census survival ratio method (United Nations
      1992): each cohort is expected to change as it did in the whole country.
    data_tests:
      - unique_key: {arguments: {columns: [first_census_id, second_census_id, area_id, sex, age_start]}}
  - name: int_migration__earlier_ages
    description: >-
      Grain: census, years ago, sex and age group of previous residence, with the group that its people were in then.
      Where areas have different groups, those that overlap are merged. The unborn are left out.
  - name: int_migration__schedules
    description: >-
      Grain: schedule and age group. Rates as given, and those back-cast from previous residence: each person returns
      to their earlier area and age, and the rate is the share of those there who are now outside it.
    data_tests:
      - unique_key: {arguments: {columns: [schedule_id, age_start]}}
  - name: int_migration__schedule_fits
    description: >-
      Grain: schedule and number of parameters. The Rogers-Castro fit, with its parameters and rates as lists.
    data_tests:
      - unique_key: {arguments: {columns: [schedule_id, parameter_count]}}
  - name: int_migration__regressions
    description: >-
      Grain: census and regression. The logistic fit, with its terms as a list.
    data_tests:
      - unique_key: {arguments: {columns: [census_id, regression_id]}}
  - name: int_out_migration__regions
    description: >-
      Grain: census, stream and region: one of the widest areas that people born there have left.
    data_tests:
      - unique_key: {arguments: {columns: [census_id, stream, region_id]}}
  - name: int_out_migration__terms
    description: >-
      Grain: census, stream, area, model, equation and term, with the area's value of that term.
    data_tests:
      - unique_key: {arguments: {columns: [census_id, stream, area_id, model, equation, term]}}
  - name: int_out_migration__refits
    description: >-
      Grain: census, stream, model, equation, term and the region left out of the fit, if any.
    data_tests:
      - unique_key: {arguments: {columns: [census_id, stream, model, equation, term], nullable: [left_out_id]}}
  - name: int_out_migration__predictions
    description: >-
      Grain: census, stream, model, source of its coefficients and area. A model is the mean of its equations.
    data_tests:
      - unique_key: {arguments: {columns: [census_id, stream, model, coefficients, area_id]}}
