models:
  - name: dim_scenario
    description: >-
      One row per projection scenario.
    data_tests:
      - unique_key:
          name: dim_scenario_key
          arguments:
            columns: [scenario_id]
    columns:
      - {name: scenario_id, data_type: varchar, description: "The identifier used in the inputs."}
      - {name: census_id, data_type: varchar, description: "The census that it starts from."}
      - {name: area_id, data_type: varchar, description: "The area that is projected. Areas inside it receive shares."}
      - {name: base_year, data_type: integer, description: "The year of the census."}
      - {name: end_year, data_type: integer, description: "The last year."}
      - {name: base, data_type: varchar, description: "`reported`, or the smoother applied to the census."}
      - {name: open_age, data_type: integer, description: "The first age of the open group."}
      - {name: life_table_id, data_type: varchar, description: "The life table, used as it is or as a standard."}
      - {name: fertility_id, data_type: varchar, description: "The fertility schedule, used as it is or as a pattern."}
      - name: subnational_method
        data_type: varchar
        description: >-
          The method asked for; dim_projected_area has the one that each area got.
      - name: damping
        data_type: double
        description: >-
          The share of last year's trend in an area's share that goes on this year.
      - {name: urban_method, data_type: varchar, description: "`assumed_share` or `growth_difference`."}
      - {name: draw_count, data_type: integer, description: "Simulated paths behind the intervals; 0 for none."}
      - name: assumptions_from
        data_type: varchar
        description: >-
          The scenario whose assumptions fill in what this one leaves out.
      - name: is_given
        data_type: boolean
        description: >-
          True when the figures for the scenario's own area were given, not projected.
      - {name: is_closed, data_type: boolean, description: "True when it assumes no migration."}
      - name: is_default
        data_type: boolean
        description: >-
          True for the one scenario of its area from which residents take their change rates.
      - {name: description, data_type: varchar, description: "What the user wrote about it."}
      - {name: assumptions, data_type: varchar, description: "Each assumption's first and last value, in words."}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - {name: scenario_name, data_type: varchar, description: "A name to show."}
      - {name: base_total, data_type: double, description: "The total that the base is scaled to, if one was given."}
      - {name: base_male_total, data_type: double, description: "The same for males alone."}
      - {name: base_female_total, data_type: double, description: "The same for females alone."}

  - name: fct_projection
    description: >-
      One row per scenario, year, area, sex and age: the cohort-component projection by single age, with smaller
      areas on their own rates or by the ratio method (Ghana Statistical Service 2014). Under `auto`, an area's ages
      20-29 can be worse than under constant shares. A given scenario has the years and age groups that were given.
    data_tests:
      - unique_key:
          name: fct_projection_key
          arguments:
            columns: [scenario_id, year, area_id, sex, age_start]
    columns:
      - {name: scenario_id, data_type: varchar, description: '{{ doc("scenario_id") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_width, data_type: integer, description: '{{ doc("age_width") }}'}
      - {name: person_count, data_type: double, description: '{{ doc("person_count") }}'}
      - {name: reference_date, data_type: date, description: "The anniversary of the census in that year."}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_projection_assumptions
    description: >-
      One row per scenario, year and measure: the assumptions along their linear or logistic paths, defaults included.
    data_tests:
      - unique_key:
          name: fct_projection_assumptions_key
          arguments:
            columns: [scenario_id, year, measure]
    columns:
      - {name: scenario_id, data_type: varchar, description: '{{ doc("scenario_id") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - name: measure
        data_type: varchar
        description: >-
          As in the input table assumptions, such as `tfr` or `e0_female`.
      - {name: value, data_type: double, description: "The value in that year, in the measure's own unit."}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_projection_life_tables
    description: >-
      One row per scenario, year, sex and single age to 110+: the life table of the step into that year, with a radix
      of 100,000.
    data_tests:
      - unique_key:
          name: fct_projection_life_tables_key
          arguments:
            columns: [scenario_id, year, sex, age_start]
    columns:
      - {name: scenario_id, data_type: varchar, description: '{{ doc("scenario_id") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: sex, data_type: varchar, description: "`male` or `female`."}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_width, data_type: integer, description: '{{ doc("age_width") }}'}
      - {name: mx, data_type: double, description: "Deaths per person-year."}
      - {name: qx, data_type: double, description: "The probability of dying at this age."}
      - {name: lx, data_type: double, description: "Survivors to the start of this age."}
      - {name: person_years, data_type: double, description: "Years lived at this age (Lx)."}
      - {name: ex, data_type: double, description: "Life expectancy at the start of this age."}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_projection_fertility
    description: >-
      One row per scenario, year and mother's single age: the fertility of the step into that year.
    data_tests:
      - unique_key:
          name: fct_projection_fertility_key
          arguments:
            columns: [scenario_id, year, age_start]
    columns:
      - {name: scenario_id, data_type: varchar, description: '{{ doc("scenario_id") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_width, data_type: integer, description: '{{ doc("age_width") }}'}
      - {name: asfr, data_type: double, description: "Births per woman per year."}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_projection_components
    description: >-
      One row per scenario, year and sex, for the scenario's own area. Last year's people, plus births, less deaths,
      plus migrants, are this year's. The base year has no step: its events are what its own rates give on the base.
    data_tests:
      - unique_key:
          name: fct_projection_components_key
          arguments:
            columns: [scenario_id, year, area_id, sex]
    columns:
      - {name: scenario_id, data_type: varchar, description: '{{ doc("scenario_id") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: person_count, data_type: double, description: '{{ doc("person_count") }}'}
      - {name: birth_count, data_type: double, description: "Births in the step."}
      - {name: death_count, data_type: double, description: "Deaths in the step."}
      - name: net_migrant_count
        data_type: double
        description: >-
          Immigrants less emigrants, who join at the end of the step.
      - name: is_migration_capped
        data_type: boolean
        description: >-
          True when fewer left than was assumed, because an age had too few people.
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_projection_indicators
    description: >-
      One row per scenario, year, area, sex and indicator (Ghana Statistical Service 2014, Tables 2.3 and 2.4). Every
      area has those of size and structure; the scenario's own area also has the vital rates.
    data_tests:
      - unique_key:
          name: fct_projection_indicators_key
          arguments:
            columns: [scenario_id, year, area_id, sex, indicator_name]
    columns:
      - {name: scenario_id, data_type: varchar, description: '{{ doc("scenario_id") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - name: indicator_name
        data_type: varchar
        description: >-
          Structure is `person_count`, `aged_0_4_pct`, `aged_5_14_pct`, `aged_15_24_pct`, `aged_15_49_pct`,
          `aged_15_64_pct`, `aged_65_plus_pct`, `median_age`, `dependency_ratio`, `child_woman_ratio` and `sex_ratio`.
          Fertility is `tfr`, `grr`, `nrr` and `mean_age_of_childbearing`. Mortality is `e0` (for `both`, the mean of
          the sexes), `imr_per_1000` and `u5mr_per_1000`. Change is `birth_count`, `death_count`, `net_migrant_count`,
          `birth_rate_per_1000`, `death_rate_per_1000`, `natural_increase_pct`, `growth_pct` and `doubling_years`.
      - name: value
        data_type: double
        description: >-
          The indicator. The dependency and child-woman ratios are per person, not per 100.
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_projection_age_bands
    description: >-
      One row per scenario, year, area, sex and band of the input table age_bands, such as school ages.
    data_tests:
      - unique_key:
          name: fct_projection_age_bands_key
          arguments:
            columns: [scenario_id, year, area_id, sex, band_id]
    columns:
      - {name: scenario_id, data_type: varchar, description: '{{ doc("scenario_id") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: band_id, data_type: varchar, description: "The name of the band."}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_width, data_type: integer, description: '{{ doc("age_width") }}'}
      - {name: person_count, data_type: double, description: '{{ doc("person_count") }}'}
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_projection_localities
    description: >-
      One row per scenario, year and locality: the total of the scenario's own area split by `urban_pct`, which stays
      at the census share unless it is assumed, or by the UN's urban-rural growth difference (United Nations 1974).
    data_tests:
      - unique_key:
          name: fct_projection_localities_key
          arguments:
            columns: [scenario_id, year, area_id, subgroup]
    columns:
      - {name: scenario_id, data_type: varchar, description: '{{ doc("scenario_id") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: subgroup, data_type: varchar, description: "`urban` or `rural`."}
      - {name: person_pct, data_type: double, description: "The percentage of the total."}
      - {name: person_count, data_type: double, description: '{{ doc("person_count") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: dim_projected_area
    description: >-
      One row per scenario and area inside its own: how it was projected, and where its rates came from.
    data_tests:
      - unique_key:
          name: dim_projected_area_key
          arguments:
            columns: [scenario_id, area_id]
    columns:
      - {name: scenario_id, data_type: varchar, description: '{{ doc("scenario_id") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - name: method
        data_type: varchar
        description: >-
          `own_rates`, `capped_trend`, `constant_shares`, `given_shares`, `trend_shares` or `cohort_change`. Areas that
          lack what the scenario's method needs fall back on a simpler one.
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - {name: parent_id, data_type: varchar, description: "The area that it is a part of."}
      - name: fallback_reason
        data_type: varchar
        description: >-
          Why it is not on `own_rates`, if they were asked for: `areas_too_small`, `ages_or_sexes_missing` or
          `given_projection_lacks_ages_or_years`.
      - name: fertility_source
        data_type: varchar
        description: "`assumed`, `registered_births`, `census_births`, `children` or `parent`. Null without components."
      - name: mortality_source
        data_type: varchar
        description: "`assumed`, for either sex; `registered_deaths`, `census_deaths` or `parent`."
      - name: migration_source
        data_type: varchar
        description: >-
          Of its net migrants: `assumed`, `registered_moves`, `census_moves`, `residual`, `stand_in_with_trend`,
          `stand_in`, or `implied` by its shares.
      - {name: migrant_ages_source, data_type: varchar, description: "The same, of their sexes and ages."}
      - name: fertility_factor
        data_type: double
        description: "Its fertility over its parent's, as measured at the base. Null where it is assumed."
      - {name: male_mortality_factor, data_type: double, description: "The same of its males' death rates."}
      - {name: female_mortality_factor, data_type: double, description: "The same of its females'."}

  - name: fct_projection_remainders
    description: >-
      One row per scenario, year, area with a remainder, sex and age: the people of the area who are in none of its
      listed parts. They are already in that area's rows of fct_projection.
    data_tests:
      - unique_key:
          name: fct_projection_remainders_key
          arguments:
            columns: [scenario_id, year, area_id, sex, age_start]
    columns:
      - {name: scenario_id, data_type: varchar, description: '{{ doc("scenario_id") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: area_id, data_type: varchar, description: "The parent."}
      - {name: sex, data_type: varchar, description: "`male` or `female`."}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_width, data_type: integer, description: '{{ doc("age_width") }}'}
      - {name: person_count, data_type: double, description: '{{ doc("person_count") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_life_table
    description: >-
      One row per given life table, year, sex, layout and age: every column, rebuilt from the one that was given, with a
      radix of 100,000. The table starts at the first age given.
    data_tests:
      - unique_key:
          name: fct_life_table_key
          arguments:
            columns: [life_table_id, year, sex, layout, age_start]
    columns:
      - {name: life_table_id, data_type: varchar, description: "The identifier used in the inputs."}
      - {name: year, data_type: varchar, description: "A year, a period such as `2020-2025`, or `all`."}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: layout, data_type: varchar, description: "`abridged` (0, 1-4, 5-9 and on) or `single_age`."}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_width, data_type: integer, description: '{{ doc("age_width") }}'}
      - {name: mx, data_type: double, description: "Deaths per person-year."}
      - {name: qx, data_type: double, description: "The probability of dying in this age group."}
      - {name: ax, data_type: double, description: "Years lived in the group by those who die in it."}
      - {name: lx, data_type: double, description: "Survivors to the start of the group."}
      - {name: dx, data_type: double, description: "Deaths in the group."}
      - {name: person_years, data_type: double, description: "Years lived in the group (Lx)."}
      - {name: ex, data_type: double, description: "Life expectancy at the start of the group."}
      - {name: source_column, data_type: varchar, description: "The input column that the table was built from."}
      - {name: infant_rule, data_type: varchar, description: "The rule for the years lived by infants who die."}
      - name: closure
        data_type: varchar
        description: >-
          How the oldest ages were closed: `reciprocal_rate`, `log_linear_hazard` or `given_person_years`.

  - name: fct_projection_intervals
    description: >-
      One row per scenario with a draw_count, year, sex and broad age band, for the scenario's own area: quantiles of
      seeded simulations of the fertility, mortality and migration paths. They are as good as the error model in the
      settings, and leave out errors in the base.
    data_tests:
      - unique_key:
          name: fct_projection_intervals_key
          arguments:
            columns: [scenario_id, year, area_id, sex, age_band]
    columns:
      - {name: scenario_id, data_type: varchar, description: '{{ doc("scenario_id") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_band, data_type: varchar, description: "A label. `0+` is all ages, so the bands overlap."}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_width, data_type: integer, description: '{{ doc("age_width") }}'}
      - {name: person_count, data_type: double, description: "The scenario's own figure."}
      - {name: person_count_median, data_type: double, description: "The median of the draws."}
      - {name: person_count_lower_80, data_type: double, description: "The 10th percentile."}
      - {name: person_count_upper_80, data_type: double, description: "The 90th percentile."}
      - {name: person_count_lower_95, data_type: double, description: "The 2.5th percentile."}
      - {name: person_count_upper_95, data_type: double, description: "The 97.5th percentile."}
      - {name: draw_count, data_type: integer, description: "The number of draws."}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_backtest
    description: >-
      One row per scenario, later census, area and sex: the projection against the count. A census's own coverage error
      is part of the difference.
    data_tests:
      - unique_key:
          name: fct_backtest_key
          arguments:
            columns: [scenario_id, census_id, area_id, sex]
    columns:
      - {name: scenario_id, data_type: varchar, description: '{{ doc("scenario_id") }}'}
      - {name: census_id, data_type: varchar, description: '{{ doc("census_id") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: projected_count, data_type: double, description: "The projection, interpolated to the census date."}
      - {name: census_count, data_type: double, description: "What the census counted."}
      - {name: error_count, data_type: double, description: "Projected less counted."}
      - name: error_pct
        data_type: double
        description: >-
          The error as a percentage of the count. Positive means too high.
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_backtest_by_age
    description: >-
      One row per scenario, later census, area, sex and age group, where both have ages: the projection against the
      count.
    data_tests:
      - unique_key:
          name: fct_backtest_by_age_key
          arguments:
            columns: [scenario_id, census_id, area_id, sex, age_start]
    columns:
      - {name: scenario_id, data_type: varchar, description: '{{ doc("scenario_id") }}'}
      - {name: census_id, data_type: varchar, description: '{{ doc("census_id") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_width, data_type: integer, description: '{{ doc("age_width") }}'}
      - {name: projected_count, data_type: double, description: "The projection, interpolated to the census date."}
      - {name: census_count, data_type: double, description: "What the census counted."}
      - {name: error_count, data_type: double, description: "Projected less counted."}
      - name: error_pct
        data_type: double
        description: >-
          The error as a percentage of the count. Positive means too high.
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_backtest_summary
    description: >-
      One row per scenario, later census and depth of area: the errors of fct_backtest for both sexes, each area
      counting once.
    data_tests:
      - unique_key:
          name: fct_backtest_summary_key
          arguments:
            columns: [scenario_id, census_id, depth]
    columns:
      - {name: scenario_id, data_type: varchar, description: '{{ doc("scenario_id") }}'}
      - {name: census_id, data_type: varchar, description: '{{ doc("census_id") }}'}
      - {name: depth, data_type: integer, description: "Steps below the top area, which is 0."}
      - {name: level, data_type: varchar, description: "The name of that level."}
      - {name: area_count, data_type: bigint, description: "Areas scored."}
      - {name: mean_error_pct, data_type: double, description: "The mean signed error."}
      - {name: mean_absolute_error_pct, data_type: double, description: "The mean error, signs ignored."}
      - {name: greatest_error_pct, data_type: double, description: "The largest error, signs ignored."}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_area_projection_intervals
    description: >-
      One row per scenario, year and area: its people, with intervals fitted to the errors of past projections in
      seven countries. They hold on average over countries, were tested from 5 to 30 years ahead, and do not add up.
      The scenario's own area has a row if it has draws.
    data_tests:
      - unique_key:
          name: fct_area_projection_intervals_key
          arguments:
            columns: [scenario_id, year, area_id]
    columns:
      - {name: scenario_id, data_type: varchar, description: '{{ doc("scenario_id") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: person_count, data_type: double, description: "Everybody, as in fct_projection."}
      - {name: person_count_lower_80, data_type: double, description: "The lower end of the 80% interval."}
      - {name: person_count_upper_80, data_type: double, description: "The upper end of the 80% interval."}
      - {name: person_count_lower_95, data_type: double, description: "The lower end of the 95% interval."}
      - {name: person_count_upper_95, data_type: double, description: "The upper end of the 95% interval."}
      - name: has_national_error
        data_type: boolean
        description: >-
          False if the scenario has no draws, so that its total is taken as known.
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
