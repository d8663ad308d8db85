# Flat views for BI tools. They leave out both-sexes rows and parent areas, so that their counts can be summed.
models:
  - name: bi_population
    description: >-
      One row per census, smallest area, sex and age. Choose one census, and sum over anything else.
    data_tests:
      - unique_key:
          name: bi_population_key
          arguments:
            columns: [census_id, area_id, sex, age_start]
    columns:
      - {name: census_id, data_type: varchar, description: '{{ doc("census_id") }}'}
      - {name: census_name, data_type: varchar, description: "Its name."}
      - {name: census_date, data_type: date, description: "Its reference date."}
      - {name: area_id, data_type: varchar, description: "The area."}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: level_name, data_type: varchar, description: '{{ doc("level_name") }}'}
      - {name: level_0_name, data_type: varchar, description: '{{ doc("level_0_name") }}'}
      - {name: level_1_name, data_type: varchar, description: '{{ doc("level_1_name") }}'}
      - {name: level_2_name, data_type: varchar, description: '{{ doc("level_2_name") }}'}
      - {name: level_3_name, data_type: varchar, description: '{{ doc("level_3_name") }}'}
      - {name: sex, data_type: varchar, description: "`male` or `female`, or `both` where nothing else is known."}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_label, data_type: varchar, description: "The age or group as it was given."}
      - {name: age_group, data_type: varchar, description: '{{ doc("age_group") }}'}
      - {name: person_count, data_type: double, description: '{{ doc("person_count") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: bi_projection
    description: >-
      One row per scenario, year, smallest projected area, sex and five-year group. Choose one scenario and year, and
      sum over anything else. Under `auto`, an area's ages 20-29 can be worse than under constant shares.
    data_tests:
      - unique_key:
          name: bi_projection_key
          arguments:
            columns: [scenario_id, year, area_id, sex, age_start]
    columns:
      - {name: scenario_id, data_type: varchar, description: '{{ doc("scenario_id") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: area_id, data_type: varchar, description: "The area."}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: level_name, data_type: varchar, description: '{{ doc("level_name") }}'}
      - {name: level_0_name, data_type: varchar, description: '{{ doc("level_0_name") }}'}
      - {name: level_1_name, data_type: varchar, description: '{{ doc("level_1_name") }}'}
      - {name: level_2_name, data_type: varchar, description: '{{ doc("level_2_name") }}'}
      - {name: level_3_name, data_type: varchar, description: '{{ doc("level_3_name") }}'}
      - {name: sex, data_type: varchar, description: "`male` or `female`, or `both` where nothing else is known."}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_group, data_type: varchar, description: '{{ doc("age_group") }}'}
      - {name: person_count, data_type: double, description: '{{ doc("person_count") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - name: is_remainder
        data_type: boolean
        description: >-
          True for the people of `area_id` who are in none of its listed parts. They are named `Rest of` that area.

  - name: bi_net_migration
    description: >-
      One row per method, pair of censuses, smallest area, sex and five-year group, by the textbook variant and the
      default rates. Choose one method, and sum over anything else.
    data_tests:
      - unique_key:
          name: bi_net_migration_key
          arguments:
            columns: [method, first_census_id, second_census_id, area_id, sex, age_start]
    columns:
      - {name: method, data_type: varchar, description: "`place_of_birth`, `cohort_component` or `survival_ratio`."}
      - {name: first_census_id, data_type: varchar, description: '{{ doc("first_census_id") }}'}
      - {name: second_census_id, data_type: varchar, description: '{{ doc("second_census_id") }}'}
      - {name: area_id, data_type: varchar, description: "The area."}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: level_name, data_type: varchar, description: '{{ doc("level_name") }}'}
      - {name: level_0_name, data_type: varchar, description: '{{ doc("level_0_name") }}'}
      - {name: level_1_name, data_type: varchar, description: '{{ doc("level_1_name") }}'}
      - {name: level_2_name, data_type: varchar, description: '{{ doc("level_2_name") }}'}
      - {name: level_3_name, data_type: varchar, description: '{{ doc("level_3_name") }}'}
      - {name: sex, data_type: varchar, description: "`male` or `female`, or `both` where nothing else is known."}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_group, data_type: varchar, description: '{{ doc("age_group") }}'}
      - {name: net_count, data_type: double, description: "Net migrants."}
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: bi_residents
    description: >-
      One row per month and smallest area of the call records. Choose one month, and sum over areas; a null is left out
      of the sum.
    data_tests:
      - unique_key:
          name: bi_residents_key
          arguments:
            columns: [month, area_id]
    columns:
      - {name: month, data_type: date, description: '{{ doc("month") }}'}
      - {name: area_id, data_type: varchar, description: "The area."}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: level_name, data_type: varchar, description: '{{ doc("level_name") }}'}
      - {name: level_0_name, data_type: varchar, description: '{{ doc("level_0_name") }}'}
      - {name: level_1_name, data_type: varchar, description: '{{ doc("level_1_name") }}'}
      - {name: level_2_name, data_type: varchar, description: '{{ doc("level_2_name") }}'}
      - {name: level_3_name, data_type: varchar, description: '{{ doc("level_3_name") }}'}
      - {name: resident_count, data_type: double, description: "Residents."}
      - {name: net_count, data_type: double, description: "People who moved in, less those who moved out."}
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - name: carried_count
        data_type: double
        description: Where residents are null, the people whom the area's parents count for it. Add both to get theirs.
