models:
  - name: int_regions__sizes
    description: "Grain: census and area that it counts, or that lies inside one of its smallest, with its people."
  - name: int_regions__corrections
    description: "Grain: later of two censuses, and area, with what makes its earlier count comparable with the later one."
  - name: int_regions__register_parts
    description: >-
      Grain: scenario, parent, part, register, year that is used, and each area of the register whose events add to it.
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, parent_id, area_id, register, year, source_id]}}
  - name: int_regions__events
    description: >-
      Grain: scenario, parent, part, and births or deaths, from the best source that has nearly all of the listed parts.
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, parent_id, area_id, measure]}}
  - name: int_regions__census_moves
    description: >-
      Grain: census, area, direction, sex and age group at the census: those who lived across its border some years before.
  - name: int_regions__moves
    description: >-
      Grain: scenario, parent, part on its own rates, direction, kind, sex and age group, from the best source.
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, area_id, direction, kind, sex, age_start], nullable: [age_width]}}
  - name: int_regions__assumptions
    description: "Grain: scenario, area on its own rates, measure and year or period."
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, area_id, measure], nullable: [year_to]}}
  - name: int_localities__counted
    description: >-
      Grain: census that is projected, area and sex, with lists of its urban and of all its people by age group.
    data_tests:
      - unique_key: {arguments: {columns: [census_id, area_id, sex]}}
  - name: int_localities__areas
    description: >-
      Grain: scenario with an urban share, parent and part, where all the siblings have one. Its own area has no parent.
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, area_id, is_remainder]}}
  - name: int_localities__people
    description: >-
      Grain: scenario, year, area or remainder that has an urban share, and sex, with a list of its people by age group.
  - name: int_localities__projected
    description: >-
      Grain: scenario, year, area or remainder, locality and sex, with a list of its people by age group.
    data_tests:
      - unique_key: {arguments: {columns: [scenario_id, year, area_id, is_remainder, subgroup, sex]}}
