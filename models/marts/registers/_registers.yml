models:
  - name: fct_population_estimates
    description: >-
      One row per year, area, sex and single age, on the reference day. Each cohort is carried from a census by births,
      deaths and moves, and closed on the next. An area whose censuses lack five-year groups has one group of all ages.
      Across a change of boundaries, the areas are the crosswalk's common ones. docs/base-and-estimates.md gives the
      method.
    data_tests:
      - unique_key:
          name: fct_population_estimates_key
          arguments:
            columns: [year, area_id, sex, age_start]
    columns:
      - {name: year, data_type: integer, description: "The year."}
      - {name: reference_date, data_type: date, description: "Its reference day."}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_width, data_type: integer, description: '{{ doc("age_width") }}'}
      - {name: person_count, data_type: double, description: '{{ doc("person_count") }}'}
      - {name: basis, data_type: varchar, description: "`intercensal` between two censuses, or `postcensal` after the last."}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_estimate_spans
    description: >-
      One row per area and span from a census to the next, or on from the last: what its estimates rest on, or why there
      are none.
    data_tests:
      - unique_key:
          name: fct_estimate_spans_key
          arguments:
            columns: [area_id, first_census_id]
            nullable: [second_census_id]
    columns:
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: first_census_id, data_type: varchar, description: '{{ doc("first_census_id") }}'}
      - {name: second_census_id, data_type: varchar, description: "The later census. It is null after the last one."}
      - {name: basis, data_type: varchar, description: "`intercensal` between two censuses, or `postcensal` after the last."}
      - {name: is_adjusted, data_type: boolean, description: "Whether it starts from the adjusted base."}
      - {name: from_date, data_type: date, description: "The day of the first count."}
      - {name: to_date, data_type: date, description: "The day of the second, or of the last estimate."}
      - {name: first_count, data_type: double, description: "The people at the first count."}
      - {name: second_count, data_type: double, description: "The people at the second."}
      - {name: open_age, data_type: integer, description: "The first age of the open group. With 0, the estimates are totals."}
      - {name: birth_source, data_type: varchar, description: "`register`, `second_census` survived backwards, or `none`."}
      - {name: death_source, data_type: varchar, description: "`register`, the background `life_table`, a `model_life_table` if there is no other, or `none`."}
      - {name: move_source, data_type: varchar, description: "`register` or `none`."}
      - {name: has_gap, data_type: boolean, description: "Whether up to a year at either end took the events of a register's nearest year."}
      - {name: error_count, data_type: double, description: "The second count, less the first carried forward."}
      - {name: error_meaning, data_type: varchar, description: "`error_of_closure`; `net_migration`, mostly, where no moves are registered; or `unrecorded_change`, where births or deaths are unknown too."}
      - {name: null_reason, data_type: varchar, description: "`no_registers` that reach a reference day, `births_incomplete`, `deaths_incomplete`, `boundaries_may_have_changed`, `ages_or_sexes_missing`, `census_has_no_date` or `bases_on_one_day`."}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_estimate_components
    description: >-
      One row per area, sex and period from one reference day or census to the next, with what changed its people.
    data_tests:
      - unique_key:
          name: fct_estimate_components_key
          arguments:
            columns: [area_id, sex, to_date]
    columns:
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: first_census_id, data_type: varchar, description: '{{ doc("first_census_id") }}'}
      - {name: second_census_id, data_type: varchar, description: "The later census. It is null after the last one."}
      - {name: basis, data_type: varchar, description: "`intercensal` between two censuses, or `postcensal` after the last."}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: from_date, data_type: date, description: "The first day."}
      - {name: to_date, data_type: date, description: "The day after the last."}
      - {name: from_count, data_type: double, description: "The people at the start."}
      - {name: birth_count, data_type: double, description: "Births. `fct_estimate_spans` says whether these, and the next two, are registered."}
      - {name: death_count, data_type: double, description: "Deaths."}
      - {name: net_migrant_count, data_type: double, description: "Moves in, less moves out."}
      - {name: closure_count, data_type: double, description: "The period's part of the error of closure."}
      - {name: fitted_count, data_type: double, description: "The change from fitting the area to its parent."}
      - {name: to_count, data_type: double, description: "The people at the end."}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_error_of_closure
    description: >-
      One row per area, pair of censuses, sex and cohort: the second census beside the first carried forward.
      `fct_estimate_spans` says whether the difference is an error or mostly migration.
    data_tests:
      - unique_key:
          name: fct_error_of_closure_key
          arguments:
            columns: [area_id, first_census_id, sex, age_start]
    columns:
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: first_census_id, data_type: varchar, description: '{{ doc("first_census_id") }}'}
      - {name: second_census_id, data_type: varchar, description: '{{ doc("second_census_id") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_start, data_type: integer, description: "The cohort's age on the first reference day that is not before the second census."}
      - {name: age_width, data_type: integer, description: '{{ doc("age_width") }}'}
      - {name: expected_count, data_type: double, description: "The first count with its births, deaths and moves. It may be negative."}
      - {name: counted_count, data_type: double, description: "The second count."}
      - {name: error_count, data_type: double, description: "`counted_count` less `expected_count`."}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_vital_rates
    description: >-
      One row per area, year of the registers, sex, measure and age group. Exposure is the estimate at the middle of
      that year. Intervals take the events as Poisson, and leave out any error of the estimates. Death rates are
      standardised on the WHO's world population (Ahmad and others 2001).
    data_tests:
      - unique_key:
          name: fct_vital_rates_key
          arguments:
            columns: [area_id, year, sex, measure]
            nullable: [age_start]
    columns:
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: year, data_type: integer, description: "The year of the register."}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: measure, data_type: varchar, description: "`crude_birth_rate_per_1000`, `asfr`, `tfr`, `mean_age_of_childbearing`, `crude_death_rate_per_1000`, `standardised_death_rate_per_1000` or `imr_per_1000`, which is per birth."}
      - {name: age_start, data_type: integer, description: "For `asfr`, the mothers' first age. Births to younger and older mothers join the first and last groups."}
      - {name: age_width, data_type: integer, description: "The years in that group."}
      - {name: value, data_type: double, description: "The rate."}
      - {name: lower_95, data_type: double, description: "The lower end of its 95% interval. The mean age has none."}
      - {name: upper_95, data_type: double, description: "The upper end."}
      - {name: event_count, data_type: double, description: "The births or deaths behind it."}
      - {name: exposure_count, data_type: double, description: "The person-years behind it, or the births for infant mortality."}
      - {name: year_from, data_type: integer, description: "The first year whose events are used. It differs from `year` only where years are pooled."}
      - {name: year_to, data_type: integer, description: "The last."}
      - {name: completeness_pct, data_type: double, description: "Where deaths are flagged, the share of adults' deaths that are registered: the median of the methods in `fct_death_completeness`, for this area or the nearest above it. Nothing is corrected by it."}
      - {name: flag, data_type: varchar, description: "`deaths_incomplete` or `births_incomplete`, where the censuses show that the register misses many."}
      - {name: null_reason, data_type: varchar, description: "`no_estimate`, `ages_too_coarse`, `nobody_exposed` at some age, `no_events` or `no_births`."}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_observed_life_tables
    description: >-
      One row per area, year of the register, sex and age group. A table is direct, with Chiang's interval, unless it
      has under 5,000 person-years, an empty group or no death in the open one. It is then fitted by TOPALS (de Beer
      2012).
    data_tests:
      - unique_key:
          name: fct_observed_life_tables_key
          arguments:
            columns: [area_id, year, sex, age_start]
    columns:
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: year, data_type: integer, description: "The year of the register."}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_width, data_type: integer, description: '{{ doc("age_width") }}'}
      - {name: death_count, data_type: double, description: "Registered deaths, with those of unknown age or sex shared out."}
      - {name: exposure_count, data_type: double, description: "The person-years at risk."}
      - {name: mx, data_type: double, description: "The death rate."}
      - {name: qx, data_type: double, description: "The chance of dying in the group."}
      - {name: ax, data_type: double, description: "The years lived in it by those who die in it."}
      - {name: lx, data_type: double, description: "Survivors of 100,000 births."}
      - {name: dx, data_type: double, description: "Their deaths in the group."}
      - {name: person_years, data_type: double, description: "The years that they live in it, Lx."}
      - {name: ex, data_type: double, description: "Life expectancy."}
      - {name: ex_lower_95, data_type: double, description: "The lower end of its 95% interval."}
      - {name: ex_upper_95, data_type: double, description: "The upper end."}
      - {name: method, data_type: varchar, description: "`direct` or `topals`."}
      - {name: standard_area_id, data_type: varchar, description: "For TOPALS, the nearest area above with deaths enough to be the standard. With none, it is the background life table."}
      - {name: year_from, data_type: integer, description: "The first year whose events are used. It differs from `year` only where years are pooled."}
      - {name: year_to, data_type: integer, description: "The last."}
      - {name: completeness_pct, data_type: double, description: "Where deaths are flagged, the share of adults' deaths that are registered: the median of the methods in `fct_death_completeness`, for this area or the nearest above it. Nothing is corrected by it."}
      - {name: flag, data_type: varchar, description: "`deaths_incomplete` or `births_incomplete`, where the censuses show that the register misses many."}
      - {name: null_reason, data_type: varchar, description: "`ages_too_coarse` or `no_events`. The table then has one row."}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: bi_population_estimates
    description: >-
      One row per year, smallest area, sex and age. Choose one year, and sum over anything else.
    data_tests:
      - unique_key:
          name: bi_population_estimates_key
          arguments:
            columns: [year, area_id, sex, age_start]
    columns:
      - {name: year, data_type: integer, description: "The year."}
      - {name: reference_date, data_type: date, description: "Its reference day."}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: level_name, data_type: varchar, description: '{{ doc("level_name") }}'}
      - {name: level_0_name, data_type: varchar, description: '{{ doc("level_0_name") }}'}
      - {name: level_1_name, data_type: varchar, description: '{{ doc("level_1_name") }}'}
      - {name: level_2_name, data_type: varchar, description: '{{ doc("level_2_name") }}'}
      - {name: level_3_name, data_type: varchar, description: '{{ doc("level_3_name") }}'}
      - {name: sex, data_type: varchar, description: "`male` or `female`, or `both` where nothing else is known."}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_label, data_type: varchar, description: "The age, or the open group."}
      - {name: age_group, data_type: varchar, description: '{{ doc("age_group") }}'}
      - {name: person_count, data_type: double, description: '{{ doc("person_count") }}'}
      - {name: basis, data_type: varchar, description: "`intercensal` between two censuses, or `postcensal` after the last."}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
