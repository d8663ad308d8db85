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

  - name: fct_net_migration
    description: >-
      One row per method, variant, rate set, pair of successive censuses, area, sex and five-year group at the second
      census (Lattof and others 2018). Place of birth measures migration within the country. The residual also holds
      international migration, changes in coverage and errors in the rates.
    data_tests:
      - unique_key:
          name: fct_net_migration_key
          arguments:
            columns: [method, variant, rate_set_id, first_census_id, second_census_id, area_id, sex, age_start]
    columns:
      - {name: method, data_type: varchar, description: "`place_of_birth` or `cohort_component`."}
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
