models:
  - name: fct_lifetime_streams
    description: >-
      One row per census, area of birth, area of residence and sex, for all ages: the birthplace table, with those who
      never moved.
    data_tests:
      - unique_key:
          name: fct_lifetime_streams_key
          arguments:
            columns: [census_id, birth_area_id, area_id, sex]
    columns:
      - {name: census_id, data_type: varchar, description: '{{ doc("census_id") }}'}
      - name: birth_area_id
        data_type: varchar
        description: >-
          The area of birth, `elsewhere` in the country, or `abroad`.
      - {name: area_id, data_type: varchar, description: "The area of residence, or `elsewhere` in the country."}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: person_count, data_type: double, description: '{{ doc("person_count") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_lifetime_migration
    description: >-
      One row per census, area and sex: lifetime migrants within the country (Lattof and others 2018, Tables A2.2 and
      A2.3).
    data_tests:
      - unique_key:
          name: fct_lifetime_migration_key
          arguments:
            columns: [census_id, area_id, sex]
    columns:
      - {name: census_id, data_type: varchar, description: '{{ doc("census_id") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: in_count, data_type: double, description: "People who live in the area and were born in another."}
      - {name: out_count, data_type: double, description: "People who were born in the area and live in another."}
      - {name: net_count, data_type: double, description: "In less out."}
      - name: source_table
        data_type: varchar
        description: >-
          `migrant_stocks` where that gives the area, else `birthplace`.
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_migrant_status
    description: >-
      One row per census, area, census question, sex and kind of migrant (Lattof and others 2018, Table A2.1).
    data_tests:
      - unique_key:
          name: fct_migrant_status_key
          arguments:
            columns: [census_id, area_id, question, sex, category]
    columns:
      - {name: census_id, data_type: varchar, description: '{{ doc("census_id") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: question, data_type: varchar, description: "The census question that identifies the migrants."}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - name: category
        data_type: varchar
        description: >-
          `base` (everyone asked), `all_migrants`, or a kind of migrant. They overlap.
      - {name: person_count, data_type: double, description: '{{ doc("person_count") }}'}
      - {name: of_base_pct, data_type: double, description: "As a percentage of the base."}
      - {name: of_migrants_pct, data_type: double, description: "As a percentage of all migrants. Null for the base."}
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_migrant_cohorts
    description: >-
      One row per variant, rate set, pair of censuses, area, sex, direction and five-year group at the second census:
      the working of the place-of-birth method (Lattof and others 2018, Tables A1.2 and A1.3).
    data_tests:
      - unique_key:
          name: fct_migrant_cohorts_key
          arguments:
            columns: [variant, rate_set_id, first_census_id, second_census_id, area_id, sex, direction, age_start]
    columns:
      - {name: variant, data_type: varchar, description: '{{ doc("migration_variant") }}'}
      - {name: rate_set_id, data_type: varchar, description: '{{ doc("rate_set_id") }}'}
      - {name: first_census_id, data_type: varchar, description: '{{ doc("first_census_id") }}'}
      - {name: second_census_id, data_type: varchar, description: '{{ doc("second_census_id") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: sex, data_type: varchar, description: "`male` or `female`, or `both` where only that was given."}
      - name: direction
        data_type: varchar
        description: >-
          `in` for those born outside and living inside, `out` for the reverse.
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_width, data_type: integer, description: '{{ doc("age_width") }}'}
      - {name: first_count, data_type: double, description: "Lifetime migrants of this age at the first census."}
      - name: second_count
        data_type: double
        description: >-
          Lifetime migrants of this age at the second census, as counted.
      - {name: shift_years, data_type: double, description: '{{ doc("shift_years") }}'}
      - {name: adjustment_count, data_type: double, description: "What that shift adds to the second count."}
      - name: cohort_count
        data_type: double
        description: >-
          The same people at the first census. Zero for those born since.
      - {name: survival_ratio, data_type: double, description: "Survival into this group over the interval."}
      - {name: death_count, data_type: double, description: "Lifetime migrants who died in the interval."}
      - {name: migrant_count, data_type: double, description: "Net migrants in this direction."}
      - {name: is_default_rate_set, data_type: boolean, description: '{{ doc("is_default_rate_set") }}'}
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_intercensal_projection
    description: >-
      One row per variant, rate set, pair of censuses, area, five-year step, sex and five-year group: the working of
      the cohort-component residual (Lattof and others 2018, Tables A1.4 and A1.5).
    data_tests:
      - unique_key:
          name: fct_intercensal_projection_key
          arguments:
            columns: [variant, rate_set_id, first_census_id, second_census_id, area_id, year, sex, age_start]
    columns:
      - {name: variant, data_type: varchar, description: '{{ doc("migration_variant") }}'}
      - {name: rate_set_id, data_type: varchar, description: '{{ doc("rate_set_id") }}'}
      - {name: first_census_id, data_type: varchar, description: '{{ doc("first_census_id") }}'}
      - {name: second_census_id, data_type: varchar, description: '{{ doc("second_census_id") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: year, data_type: integer, description: "The year in which the step ends."}
      - {name: sex, data_type: varchar, description: "`male` or `female`."}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_width, data_type: integer, description: '{{ doc("age_width") }}'}
      - name: survival_ratio
        data_type: double
        description: >-
          Survival into this group, and from birth for the youngest.
      - {name: expected_count, data_type: double, description: "People at the end of the step, had nobody migrated."}
      - {name: mid_period_count, data_type: double, description: "The mean of the group at the two ends of the step."}
      - name: asfr
        data_type: double
        description: >-
          Females only. Births per woman per year, after any fertility factor.
      - name: mothers_birth_count
        data_type: double
        description: >-
          Females only. Births of both sexes to this group during the step.
      - {name: sex_ratio_at_birth, data_type: double, description: "Youngest group only. Boys born per 100 girls."}
      - name: newborn_count
        data_type: double
        description: >-
          Youngest group only. Births of this sex during the step, unless the survivors were given.
      - name: is_given
        data_type: boolean
        description: >-
          True where the expected count was given as surviving births.
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_net_migration
    description: >-
      One row per method, variant, rate set, pair of successive censuses, area, sex and five-year group at the second
      census (Lattof and others 2018). Place of birth measures migration within the country. The cohort-component
      residual also holds international migration, changes in coverage and errors in the rates. The survival-ratio
      residual (United Nations 1992) needs no rates, and measures each area against its country.
    data_tests:
      - unique_key:
          name: fct_net_migration_key
          arguments:
            columns: [method, variant, rate_set_id, first_census_id, second_census_id, area_id, sex, age_start]
    columns:
      - {name: method, data_type: varchar, description: "`place_of_birth`, `cohort_component` or `survival_ratio`."}
      - {name: variant, data_type: varchar, description: '{{ doc("migration_variant") }}'}
      - {name: rate_set_id, data_type: varchar, description: '{{ doc("rate_set_id") }}'}
      - {name: first_census_id, data_type: varchar, description: '{{ doc("first_census_id") }}'}
      - {name: second_census_id, data_type: varchar, description: '{{ doc("second_census_id") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_width, data_type: integer, description: '{{ doc("age_width") }}'}
      - name: in_count
        data_type: double
        description: >-
          Place of birth only. Net arrivals of people born outside the area.
      - name: out_count
        data_type: double
        description: >-
          Place of birth only. Net departures of people born in the area.
      - {name: net_count, data_type: double, description: "Net migrants over the interval."}
      - {name: shift_years, data_type: double, description: '{{ doc("shift_years") }}'}
      - name: adjustment_count
        data_type: double
        description: >-
          What that shift adds to the second census's count, or to its in-migrants less out-migrants.
      - {name: is_default_rate_set, data_type: boolean, description: '{{ doc("is_default_rate_set") }}'}
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_migration_comparison
    description: >-
      One row per variant, rate set, pair of successive censuses, area and sex: the methods side by side, for all ages
      (Lattof and others 2018, Table A1.6).
    data_tests:
      - unique_key:
          name: fct_migration_comparison_key
          arguments:
            columns: [variant, rate_set_id, first_census_id, second_census_id, area_id, sex]
    columns:
      - {name: variant, data_type: varchar, description: '{{ doc("migration_variant") }}'}
      - {name: rate_set_id, data_type: varchar, description: '{{ doc("rate_set_id") }}'}
      - {name: first_census_id, data_type: varchar, description: '{{ doc("first_census_id") }}'}
      - {name: second_census_id, data_type: varchar, description: '{{ doc("second_census_id") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: place_of_birth_count, data_type: double, description: "Net migrants from place of birth."}
      - {name: cohort_component_count, data_type: double, description: "Net migrants as the cohort-component residual."}
      - {name: difference_count, data_type: double, description: "The residual less the place-of-birth figure."}
      - name: lifetime_change_count
        data_type: double
        description: >-
          The change in net lifetime migrants, which makes no allowance for deaths.
      - {name: is_default_rate_set, data_type: boolean, description: '{{ doc("is_default_rate_set") }}'}
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - name: survival_ratio_count
        data_type: double
        description: >-
          Net migrants by the survival-ratio residual, in the default rate set and the textbook variant.

  - name: fct_migration_flows
    description: >-
      One row per census, question, sex, level, origin and destination, with those who stayed. People from abroad are
      left out, and so is a table that says `elsewhere`.
    data_tests:
      - unique_key:
          name: fct_migration_flows_key
          arguments:
            columns: [census_id, question, sex, depth, origin_id, destination_id]
            nullable: [years_ago]
    columns:
      - {name: census_id, data_type: varchar, description: '{{ doc("census_id") }}'}
      - {name: question, data_type: varchar, description: '{{ doc("question") }}'}
      - {name: years_ago, data_type: integer, description: '{{ doc("years_ago") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: depth, data_type: integer, description: '{{ doc("level_depth") }}'}
      - {name: origin_id, data_type: varchar, description: "The area of birth or of previous residence."}
      - {name: destination_id, data_type: varchar, description: "The area of residence at the census."}
      - {name: is_stayer, data_type: boolean, description: "True where the two are the same area."}
      - {name: person_count, data_type: double, description: '{{ doc("person_count") }}'}
      - {name: net_count, data_type: double, description: "This flow less the opposite one. Null for those who stayed."}
      - name: effectiveness_pct
        data_type: double
        description: >-
          The net flow as a percentage of the two flows together.
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_area_migration
    description: >-
      One row per census, question, sex, level and area: the margins of fct_migration_flows.
    data_tests:
      - unique_key:
          name: fct_area_migration_key
          arguments:
            columns: [census_id, question, sex, depth, area_id]
            nullable: [years_ago]
    columns:
      - {name: census_id, data_type: varchar, description: '{{ doc("census_id") }}'}
      - {name: question, data_type: varchar, description: '{{ doc("question") }}'}
      - {name: years_ago, data_type: integer, description: '{{ doc("years_ago") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: depth, data_type: integer, description: '{{ doc("level_depth") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: in_count, data_type: double, description: "People who came from other areas."}
      - {name: out_count, data_type: double, description: "People who left for other areas."}
      - {name: stayer_count, data_type: double, description: "People who stayed."}
      - {name: net_count, data_type: double, description: "Those who came less those who left."}
      - name: effectiveness_pct
        data_type: double
        description: >-
          Net migrants as a percentage of all who came or left.
      - {name: in_per_1000, data_type: double, description: "Those who came, per 1,000 who live there now."}
      - {name: out_per_1000, data_type: double, description: "Those who left, per 1,000 who were there before."}
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_migration_indices
    description: >-
      One row per census, question, sex and level: the summary indices of Bell and others (2002). They rise with the
      number of areas, so compare like with like.
    data_tests:
      - unique_key:
          name: fct_migration_indices_key
          arguments:
            columns: [census_id, question, sex, depth]
            nullable: [years_ago]
    columns:
      - {name: census_id, data_type: varchar, description: '{{ doc("census_id") }}'}
      - {name: question, data_type: varchar, description: '{{ doc("question") }}'}
      - {name: years_ago, data_type: integer, description: '{{ doc("years_ago") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: depth, data_type: integer, description: '{{ doc("level_depth") }}'}
      - {name: area_count, data_type: bigint, description: "The areas of the level."}
      - {name: migrant_count, data_type: double, description: "People who changed area."}
      - {name: person_count, data_type: double, description: "Those and the people who stayed."}
      - name: intensity_pct
        data_type: double
        description: >-
          The crude migration intensity, which is migrants as a percentage of people.
      - name: effectiveness_pct
        data_type: double
        description: >-
          The migration effectiveness index, which is the areas' net gains as a percentage of migrants.
      - name: net_migration_pct
        data_type: double
        description: >-
          The aggregate net migration rate, which is those gains as a percentage of people.
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: dim_migration_schedule
    description: >-
      One row per schedule of migration by age: given, or back-cast from previous residence.
    data_tests:
      - unique_key:
          name: dim_migration_schedule_key
          arguments:
            columns: [schedule_id]
    columns:
      - {name: schedule_id, data_type: varchar, description: "The schedule."}
      - {name: source_table, data_type: varchar, description: "`migration_rates` or `previous_residence`."}
      - {name: census_id, data_type: varchar, description: "The census of a back-cast schedule."}
      - name: area_id
        data_type: varchar
        description: >-
          The area that people leave. Null for moves between any two areas, and for given rates.
      - {name: sex, data_type: varchar, description: "`male`, `female` or `both`, where it is known."}
      - {name: years_ago, data_type: integer, description: '{{ doc("years_ago") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_migration_schedule_fit
    description: >-
      One row per schedule and size of Rogers-Castro model, fitted by bounded least squares from several starts.
    data_tests:
      - unique_key:
          name: fct_migration_schedule_fit_key
          arguments:
            columns: [schedule_id, parameter_count]
    columns:
      - {name: schedule_id, data_type: varchar, description: '{{ doc("schedule_id") }}'}
      - {name: parameter_count, data_type: integer, description: '{{ doc("parameter_count") }}'}
      - {name: is_chosen, data_type: boolean, description: '{{ doc("is_chosen") }}'}
      - name: is_adequate
        data_type: boolean
        description: >-
          True if r_squared is at least 0.9 and mape_pct at most 15.
      - {name: r_squared, data_type: double, description: "One less the squared error's share of the rates' variation."}
      - name: mape_pct
        data_type: double
        description: >-
          The mean absolute error, as a percentage of each observed rate that is not zero.
      - {name: observation_count, data_type: integer, description: "The ages or age groups that were fitted."}
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_migration_schedule_parameters
    description: >-
      One row per schedule, size of model and parameter.
    data_tests:
      - unique_key:
          name: fct_migration_schedule_parameters_key
          arguments:
            columns: [schedule_id, parameter_count, parameter]
    columns:
      - {name: schedule_id, data_type: varchar, description: '{{ doc("schedule_id") }}'}
      - {name: parameter_count, data_type: integer, description: '{{ doc("parameter_count") }}'}
      - {name: is_chosen, data_type: boolean, description: '{{ doc("is_chosen") }}'}
      - name: parameter
        data_type: varchar
        description: >-
          `a1`, `alpha1`, `a2`, `alpha2`, `mu2`, `lambda2` and `c`; `a3`, `alpha3`, `mu3` and `lambda3`; `a4` and
          `lambda4`.
      - name: estimate
        data_type: double
        description: >-
          The estimate, in the unit of the observed rates for the `a` parameters and `c`.
      - {name: standard_error, data_type: double, description: "Its standard error."}
      - {name: t_statistic, data_type: double, description: "The estimate over that."}
      - name: p_value
        data_type: double
        description: >-
          Two-sided, with as many degrees of freedom as observations less parameters.
      - name: is_on_bound
        data_type: boolean
        description: >-
          True if the estimate lies on a bound, where its statistics mean little.
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_migration_schedule
    description: >-
      One row per schedule, size of model and age group: the observed and fitted curves. The open group, ages with few people, and
      zeros
      before the first migrant, are not fitted.
    data_tests:
      - unique_key:
          name: fct_migration_schedule_key
          arguments:
            columns: [schedule_id, parameter_count, age_start]
    columns:
      - {name: schedule_id, data_type: varchar, description: '{{ doc("schedule_id") }}'}
      - {name: parameter_count, data_type: integer, description: '{{ doc("parameter_count") }}'}
      - {name: is_chosen, data_type: boolean, description: '{{ doc("is_chosen") }}'}
      - name: age_start
        data_type: integer
        description: >-
          The first age of the group. For a back-cast schedule, it is age at the earlier date.
      - {name: age_width, data_type: integer, description: '{{ doc("age_width") }}'}
      - name: observed_rate
        data_type: double
        description: >-
          As given; or, if back-cast, the share who moved in the whole of years_ago.
      - {name: fitted_rate, data_type: double, description: "The model's mean over the ages of the group."}
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_migration_regression
    description: >-
      One row per census and logistic regression of having migrated within the country, on weighted person records.
    data_tests:
      - unique_key:
          name: fct_migration_regression_key
          arguments:
            columns: [census_id, regression_id]
    columns:
      - {name: census_id, data_type: varchar, description: '{{ doc("census_id") }}'}
      - {name: regression_id, data_type: varchar, description: '{{ doc("regression_id") }}'}
      - name: question
        data_type: varchar
        description: >-
          The question that tells migrants, or `total` for any of them.
      - {name: record_count, data_type: bigint, description: "The records that were used."}
      - name: left_out_count
        data_type: bigint
        description: >-
          Records of people from abroad, with a missing value, or in a category where all or none migrated.
      - {name: person_count, data_type: double, description: "The sum of the weights that were used."}
      - {name: migrant_pct, data_type: double, description: "Migrants as a percentage of that."}
      - name: log_likelihood
        data_type: double
        description: >-
          With the weights scaled to add to the number of records.
      - {name: pseudo_r_squared, data_type: double, description: "McFadden's."}
      - name: wald_chi_square
        data_type: double
        description: >-
          The test that no predictor matters, from the robust covariance.
      - {name: wald_p_value, data_type: double, description: "Its p-value."}
      - name: area_under_curve
        data_type: double
        description: >-
          The chance that the model gives a migrant higher odds than a stayer.
      - name: message
        data_type: varchar
        description: >-
          What kept the model, or some of its terms, from being estimated, and what to do.
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_migration_odds_ratios
    description: >-
      One row per census, regression, predictor and category. Standard errors are robust, and do not depend on the scale
      of the weights. They ignore clustering and strata.
    data_tests:
      - unique_key:
          name: fct_migration_odds_ratios_key
          arguments:
            columns: [census_id, regression_id, predictor]
            nullable: [category]
    columns:
      - {name: census_id, data_type: varchar, description: '{{ doc("census_id") }}'}
      - {name: regression_id, data_type: varchar, description: '{{ doc("regression_id") }}'}
      - {name: predictor, data_type: varchar, description: "The variable, or `intercept`."}
      - {name: category, data_type: varchar, description: "Null for a number, whose odds ratio is per unit."}
      - name: is_reference
        data_type: boolean
        description: >-
          True for the category that the others are compared with.
      - {name: record_count, data_type: bigint, description: "The records in the category."}
      - {name: coefficient, data_type: double, description: "The log of the odds ratio."}
      - {name: standard_error, data_type: double, description: "Its standard error."}
      - {name: p_value, data_type: double, description: "Two-sided."}
      - {name: odds_ratio, data_type: double, description: "The odds of having migrated, over those of the reference."}
      - {name: odds_ratio_lower, data_type: double, description: "The lower end of its 95% interval."}
      - {name: odds_ratio_upper, data_type: double, description: "The upper end."}
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_out_migration_predictors
    description: >-
      One row per census and area, for regions whose out-migrants are known and the districts directly inside them. As
      given in district_predictors, or else from the population.
    data_tests:
      - unique_key:
          name: fct_out_migration_predictors_key
          arguments:
            columns: [census_id, area_id]
    columns:
      - {name: census_id, data_type: varchar, description: '{{ doc("census_id") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: region_id, data_type: varchar, description: '{{ doc("region_id") }}'}
      - {name: person_count, data_type: double, description: "Residents."}
      - {name: elderly_pct, data_type: double, description: "Those aged 65 and over."}
      - {name: sex_ratio, data_type: double, description: '{{ doc("sex_ratio") }}'}
      - {name: adult_sex_ratio, data_type: double, description: "The same at ages 15-64."}
      - {name: urban_pct, data_type: double, description: "Those in urban places."}
      - name: growth_pct
        data_type: double
        description: >-
          Total growth in 30 years. If computed, at the rate since the census before.
      - {name: in_count, data_type: double, description: "Residents who were born in another region."}
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_region_out_migration
    description: >-
      One row per census, stream, model, source of coefficients and region: its actual and predicted out-migration.
    data_tests:
      - unique_key:
          name: fct_region_out_migration_key
          arguments:
            columns: [census_id, stream, model, coefficients, area_id]
    columns:
      - {name: census_id, data_type: varchar, description: '{{ doc("census_id") }}'}
      - {name: stream, data_type: varchar, description: '{{ doc("stream") }}'}
      - {name: model, data_type: varchar, description: '{{ doc("out_migration_model") }}'}
      - {name: coefficients, data_type: varchar, description: '{{ doc("coefficients") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("region_id") }}'}
      - name: actual_pct
        data_type: double
        description: >-
          People born in the region who live in another, per 100 residents.
      - {name: predicted_pct, data_type: double, description: '{{ doc("predicted_pct") }}'}
      - {name: residual_points, data_type: double, description: "The actual rate less the predicted."}
      - {name: held_out_pct, data_type: double, description: "The prediction of a refit without this region."}
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_out_migration_fit
    description: >-
      One row per census, stream, model and source of coefficients: how well it fits the regions. With few regions,
      trust the leave-one-out error over r_squared.
    data_tests:
      - unique_key:
          name: fct_out_migration_fit_key
          arguments:
            columns: [census_id, stream, model, coefficients]
    columns:
      - {name: census_id, data_type: varchar, description: '{{ doc("census_id") }}'}
      - {name: stream, data_type: varchar, description: '{{ doc("stream") }}'}
      - {name: model, data_type: varchar, description: '{{ doc("out_migration_model") }}'}
      - {name: coefficients, data_type: varchar, description: '{{ doc("coefficients") }}'}
      - {name: region_count, data_type: bigint, description: "The regions that have every predictor."}
      - name: r_squared
        data_type: double
        description: >-
          One less the squared error's share of the variation. Published coefficients can take it below zero.
      - {name: error_points, data_type: double, description: "The root mean square of the residuals."}
      - name: leave_one_out_error_points
        data_type: double
        description: >-
          The same when each region is predicted from the others. Refits only.
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_out_migration_coefficients
    description: >-
      One row per census, stream, model, equation and term: the published coefficient, and that of ordinary least
      squares on the regions.
    data_tests:
      - unique_key:
          name: fct_out_migration_coefficients_key
          arguments:
            columns: [census_id, stream, model, equation, term]
    columns:
      - {name: census_id, data_type: varchar, description: '{{ doc("census_id") }}'}
      - {name: stream, data_type: varchar, description: '{{ doc("stream") }}'}
      - {name: model, data_type: varchar, description: '{{ doc("out_migration_model") }}'}
      - name: equation
        data_type: varchar
        description: >-
          `multiple`, or one of the three simple regressions that `chapter_3` averages.
      - {name: term, data_type: varchar, description: "`intercept`, or a column of fct_out_migration_predictors."}
      - {name: published_coefficient, data_type: double, description: "As printed. Null for `age_sex`."}
      - {name: coefficient, data_type: double, description: "As refitted."}
      - {name: standard_error, data_type: double, description: "Its standard error."}
      - name: correlation
        data_type: double
        description: >-
          Pearson's, between this predictor alone and the regions' rates.
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_district_out_migration
    description: >-
      One row per census, stream, model, source of coefficients, correction and district: people born there who live in
      another region, predicted from equations for regions (van der Geest 2011). What holds between regions need not
      hold within them.
    data_tests:
      - unique_key:
          name: fct_district_out_migration_key
          arguments:
            columns: [census_id, stream, model, coefficients, correction, area_id]
    columns:
      - {name: census_id, data_type: varchar, description: '{{ doc("census_id") }}'}
      - {name: stream, data_type: varchar, description: '{{ doc("stream") }}'}
      - {name: model, data_type: varchar, description: '{{ doc("out_migration_model") }}'}
      - {name: coefficients, data_type: varchar, description: '{{ doc("coefficients") }}'}
      - name: correction
        data_type: varchar
        description: >-
          `residual` adds the region's residual. `ratio` scales the districts to add up to their region.
      - {name: area_id, data_type: varchar, description: "The district."}
      - {name: region_id, data_type: varchar, description: '{{ doc("region_id") }}'}
      - {name: predicted_pct, data_type: double, description: '{{ doc("predicted_pct") }}'}
      - {name: residual_points, data_type: double, description: "The region's actual rate less its predicted one."}
      - name: correction_factor
        data_type: double
        description: >-
          The region's actual migrants over those predicted for its districts.
      - {name: of_residents_pct, data_type: double, description: "The corrected rate, per 100 residents."}
      - {name: of_born_pct, data_type: double, description: "The same per 100 people born in the district."}
      - {name: migrant_count, data_type: double, description: "The out-migrants."}
      - {name: is_negative, data_type: boolean, description: "True where the rate is below zero. It is not clipped."}
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
