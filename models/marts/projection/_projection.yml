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
      - {name: subnational_method, data_type: varchar, description: "`constant_shares`, `given_shares` or `none`."}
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

  - name: fct_projection
    description: >-
      One row per scenario, year, area, sex and age: the cohort-component projection by single age, shared among
      smaller areas by the ratio method with iterative proportional fitting (Ghana Statistical Service 2014). A given
      scenario has the years and age groups that were given.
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

  - name: fct_projection_localities
    description: >-
      One row per scenario, year and locality: the total of the scenario's own area split by `urban_pct`, which stays
      at the census share unless it is assumed.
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
