models:
  - name: fct_area_projection_components
    description: >-
      One row per scenario, projected area, year after the base and sex. The start, plus births, less deaths, plus both
      kinds of migrant and the control, is the end. With any remainder, each component adds to the parent's.
    data_tests:
      - unique_key:
          name: fct_area_projection_components_key
          arguments:
            columns: [scenario_id, area_id, year, sex]
    columns: &components
      - {name: scenario_id, data_type: varchar, description: '{{ doc("scenario_id") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: year, data_type: integer, description: "The year that the step leads into."}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: start_count, data_type: double, description: "People a year earlier. Null if a given projection lacks that year."}
      - {name: birth_count, data_type: double, description: "Births in the step."}
      - {name: death_count, data_type: double, description: "Deaths in the step."}
      - {name: net_internal_count, data_type: double, description: "Arrivals from the rest of the scenario's area, less departures to it."}
      - {name: net_international_count, data_type: double, description: "Arrivals from outside the scenario's area, less departures."}
      - {name: control_count, data_type: double, description: "What was added to leave no age below zero and still meet the parent. It is usually 0."}
      - {name: end_count, data_type: double, description: "People in that year."}
      - name: is_implied
        data_type: boolean
        description: >-
          True where the people came first, from shares or a given projection, and the migrants are what is left.
      - {name: null_reason, data_type: varchar, description: "`given_projection` or `parent_has_no_components`, where the components are null."}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_remainder_components
    description: >-
      One row per scenario, area with a remainder, year after the base and sex: the components of the people who are in
      none of its listed parts.
    data_tests:
      - unique_key:
          name: fct_remainder_components_key
          arguments:
            columns: [scenario_id, area_id, year, sex]
    columns: *components

  - name: fct_area_projection_rates
    description: >-
      One row per scenario, area with components and year after the base: the fertility and mortality that it had once
      its events were scaled to its parent's, beside what was assumed of it.
    data_tests:
      - unique_key:
          name: fct_area_projection_rates_key
          arguments:
            columns: [scenario_id, area_id, year]
    columns:
      - {name: scenario_id, data_type: varchar, description: '{{ doc("scenario_id") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: year, data_type: integer, description: "The year that the step leads into."}
      - {name: tfr, data_type: double, description: "Children per woman."}
      - {name: e0_male, data_type: double, description: "The life expectancy of males at birth."}
      - {name: e0_female, data_type: double, description: "The same of females."}
      - {name: assumed_tfr, data_type: double, description: "From regional_assumptions, if it has one."}
      - {name: assumed_e0_male, data_type: double, description: "The same."}
      - {name: assumed_e0_female, data_type: double, description: "The same."}
      - {name: assumed_net_migrant_count, data_type: double, description: "The same, of both kinds together."}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_area_projection_localities
    description: >-
      One row per scenario, year, area, locality, sex and age, for areas that the census has by urban and rural. The two
      add to fct_projection, and the scenario's own area meets fct_projection_localities.
    data_tests:
      - unique_key:
          name: fct_area_projection_localities_key
          arguments:
            columns: [scenario_id, year, area_id, subgroup, sex, age_start]
    columns:
      - {name: scenario_id, data_type: varchar, description: '{{ doc("scenario_id") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: subgroup, data_type: varchar, description: "`urban` or `rural`."}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_width, data_type: integer, description: '{{ doc("age_width") }}'}
      - {name: person_count, data_type: double, description: '{{ doc("person_count") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
