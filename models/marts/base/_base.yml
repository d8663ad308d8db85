models:
  - name: fct_base_population
    description: >-
      One row per census, area, sex and single age: the census corrected and moved to the reference day. Areas add to
      their parent, less any remainder. A census without five-year groups to age 50 keeps its own groups. docs/base-and-
      estimates.md gives the steps.
    data_tests:
      - unique_key:
          name: fct_base_population_key
          arguments:
            columns: [census_id, area_id, sex, age_start]
    columns:
      - {name: census_id, data_type: varchar, description: '{{ doc("census_id") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_width, data_type: integer, description: '{{ doc("age_width") }}'}
      - {name: person_count, data_type: double, description: '{{ doc("person_count") }}'}
      - {name: reference_date, data_type: date, description: "The day that it refers to: the reference day, or the census's own if it was not moved."}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_base_steps
    description: >-
      One row per census, area and step of the adjusted base, with what was done, why, and to how many people.
    data_tests:
      - unique_key:
          name: fct_base_steps_key
          arguments:
            columns: [census_id, area_id, step]
    columns:
      - {name: census_id, data_type: varchar, description: '{{ doc("census_id") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: step_number, data_type: integer, description: "The order of the steps, from 1."}
      - {name: step, data_type: varchar, description: "`unknown`, `coverage`, `open_age`, `smoothing`, `children`, `date` or `parent`."}
      - {name: method, data_type: varchar, description: "How it was done, or `none`."}
      - {name: reason, data_type: varchar, description: "Why. Its wording may change between versions."}
      - {name: from_count, data_type: double, description: "The people before the step. Before the first, those with an age and a sex."}
      - {name: to_count, data_type: double, description: "The people after it."}
      - {name: moved_count, data_type: double, description: "The fewest people who would have to change their age group, had the total stayed the same."}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_base_totals
    description: >-
      One row per census and area: its people as counted, and in the adjusted base.
    data_tests:
      - unique_key:
          name: fct_base_totals_key
          arguments:
            columns: [census_id, area_id]
    columns:
      - {name: census_id, data_type: varchar, description: '{{ doc("census_id") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: reference_date, data_type: date, description: "The day that the base refers to."}
      - {name: counted_count, data_type: double, description: "Everybody in the census."}
      - {name: person_count, data_type: double, description: "Everybody in the base."}
      - {name: male_count, data_type: double, description: '{{ doc("male_count") }}'}
      - {name: female_count, data_type: double, description: '{{ doc("female_count") }}'}
      - {name: remainder_count, data_type: double, description: "Those of the base who are in none of its parts."}
      - {name: growth_pct, data_type: double, description: "The yearly growth by which it was moved to the reference day, if it was."}
      - {name: null_reason, data_type: varchar, description: "`ages_or_sexes_missing`, where the census gives only some ages or one sex."}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_coverage
    description: >-
      One row per figure of `coverage`, beside the correction that it got. They differ where the survey's margins
      disagree.
    data_tests:
      - unique_key:
          name: fct_coverage_key
          arguments:
            columns: [census_id, area_id, sex, age_start]
            nullable: [age_width]
    columns:
      - {name: census_id, data_type: varchar, description: '{{ doc("census_id") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_width, data_type: integer, description: '{{ doc("age_width") }}'}
      - {name: counted_count, data_type: double, description: "The people counted."}
      - {name: corrected_count, data_type: double, description: "The people after the step `coverage`."}
      - {name: given_undercount_pct, data_type: double, description: "The survey's net undercount, as a percentage of the true population."}
      - {name: applied_undercount_pct, data_type: double, description: "The one that the corrected count implies."}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
