models:
  - name: int_projection__schedules
    description: "Grain: schedule, year or period and mothers' age group: those given, and the estimates that are named."
  - name: int_projection__first_census
    description: >-
      Grain: census, where a country is named and there are no scenarios. The latest with no obstacle is projected.
    data_tests:
      - unique_key: {arguments: {columns: [census_id]}}
  - name: int_projection__requests
    description: "Grain: scenario: the user's own, or else the first one, with its area and the names of its rates settled."
  - name: int_projection__un_users
    description: >-
      Grain: scenario that asks for any of the UN's figures. The build stops here if they cannot serve it.
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id]}}
  - name: int_projection__un_paths
    description: "Grain: scenario that uses the UN's figures, measure and year."
  - name: int_projection__un_migrants
    description: "Grain: scenario that takes the UN's migrants, year or period, sex and age group."
  - name: int_projection__own_assumptions
    description: "Grain: scenario, measure and year or period. What each scenario assumes, with its short forms written out."
  - name: int_projection__scenarios
    description: >-
      Grain: scenario, with its defaults filled in and the ages that its base allows.
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id]}}
  - name: int_projection__assumptions
    description: >-
      Grain: scenario, measure and year or period. What was assumed, and defaults for what was not.
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, measure], nullable: [year_to]}}
  - name: int_projection__paths
    description: >-
      Grain: scenario, year and measure.
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, area_id, year, measure]}}
  - name: int_life_tables__given
    description: >-
      Grain: life table, level or year, sex and age group: all the user's tables, and the others that are in use.
    data_tests:
      - unique_key: {arguments: {columns: [life_table_id, sex, age_start], nullable: [level, year_to]}}
  - name: int_life_tables__single_ages
    description: >-
      Grain: life table, level or year, sex and single age.
    data_tests:
      - unique_key: {arguments: {columns: [life_table_id, sex, age], nullable: [level, year_to]}}
  - name: int_projection__life_tables
    description: >-
      Grain: scenario, year, sex and single age.
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, area_id, year, sex, age_start]}}
  - name: int_projection__birth_patterns
    description: >-
      Grain: scenario and year. The share of births that are boys, and the mothers' mean age.
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, area_id, year]}}
  - name: int_projection__fertility
    description: >-
      Grain: scenario, year and mother's single age.
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, area_id, year, age_start]}}
  - name: int_projection__base
    description: >-
      Grain: scenario, sex and age group of the population that the scenario starts from.
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, area_id, sex, age_start]}}
  - name: int_projection__cohorts
    description: >-
      Grain: scenario, year, sex and single age, with the births, deaths and migrants of the step into that year.
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, area_id, year, sex, age_start]}}
  - name: int_projection__national
    description: >-
      Grain: scenario, year, sex and age group of the scenario's own area, projected or given.
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, area_id, year, sex, age_start]}}
  - name: int_projection__area_bases
    description: >-
      Grain: scenario, parent, part, sex and age group at the base census. For a remainder these are its whole parent's.
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, parent_id, area_id, sex, age_start]}}
  - name: int_projection__areas
    description: >-
      Grain: scenario, year, projected area and sex, with a list of its people by age group, its components and what
      they rest on. A remainder has its parent's identifier.
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, year, area_id, is_remainder, sex]}}
  - name: int_projection__ages
    description: "Grain: scenario and year, with its date and the age groups that its lists of people follow."
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, year]}}
  - name: int_projection__band_counts
    description: >-
      Grain: scenario, year, area, sex and band of ages. Null where an age group straddles an end of the band.
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, year, area_id, sex, is_users, band_id]}}
  - name: int_projection__structure
    description: >-
      Grain: scenario, year, area, sex and indicator of size or of age and sex structure.
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, year, area_id, sex, indicator_name]}}
  - name: int_projection__vital_rates
    description: >-
      Grain: scenario, year, sex and indicator of fertility, mortality or growth, for the scenario's own area.
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, area_id, year, sex, indicator_name]}}
  - name: int_life_tables__layouts
    description: >-
      Grain: given life table, year or period, sex, layout and age group.
    data_tests:
      - unique_key: {arguments: {columns: [life_table_id, sex, layout, age_start], nullable: [year_to]}}
  - name: int_projection__migrants_given
    description: >-
      Grain: scenario, year or period, sex and age group. A scenario with no migration of its own may borrow it.
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, sex, age_start], nullable: [year_to]}}
  - name: int_projection__migrants
    description: >-
      Grain: scenario, year, sex and single age, for scenarios that are open to migration.
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, area_id, year, sex, age_start]}}
  - name: int_projection__area_members
    description: >-
      Grain: scenario, parent and part, with the method that shares the parent among its parts. A remainder is a part.
      Siblings come all together or not at all, and fall back on a simpler method if one lacks what theirs needs.
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, parent_id, area_id]}}
  - name: int_projection__area_cohorts
    description: >-
      Grain: scenario, parent, part, sex and five-year group at the last two censuses.
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, parent_id, area_id, sex, age_start]}}
  - name: int_projection__intervals
    description: >-
      Grain: scenario, year, sex and broad age group, for scenarios that ask for draws.
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, area_id, year, sex, age_band]}}
  - name: int_projection__urban_shares
    description: >-
      Grain: scenario and year. The urban percentage: as assumed, or by the United Nations' growth-difference method,
      in which the ratio of urban to rural people grows by the difference of their growth rates.
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, year]}}
  - name: int_backtest__targets
    description: >-
      Grain: scenario and later census of its comparison set, with the projected years on either side of its date.
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, census_id]}}
  - name: int_backtest__cells
    description: >-
      Grain: scenario, later census, common area, sex, layout and age group: all ages as one, and five-year groups.
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, census_id, area_id, sex, is_by_age, age_start]}}

  - name: int_projection__starting_counts
    description: >-
      Grain: census, whether it is taken as adjusted, and area.
    data_tests:
      - unique_key: {arguments: {columns: [census_id, is_adjusted, area_id]}}

  - name: int_projection__registered
    description: >-
      Grain: measure, area, year, sex and age group.
    data_tests:
      - unique_key: {arguments: {columns: [measure, rates_id, year_from, sex, age_start]}}

  - name: int_projection__urban_trends
    description: "Grain: later of two censuses, and area, with its urban share at each, and the urban growth less the rural."
