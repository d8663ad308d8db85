models:
  - name: int_geography__wholes
    description: >-
      Grain: census, name asked for and area at the top. A scenario may ask for `Total` or for the country, where no area
      has that name. Other censuses of the same land are summed with it, and have no `requested_id`.
    data_tests:
      - unique_key: {arguments: {columns: [census_id, area_id, whole_id], nullable: [requested_id]}}
  - name: int_geography__areas
    description: >-
      Grain: area. An area that a table names but `areas` does not list stands alone, with no parent.
    data_tests:
      - unique_key: {arguments: {columns: [area_id]}}
  - name: int_geography__ancestry
    description: >-
      Grain: area and ancestor. Every area is its own ancestor, at distance 0.
    data_tests:
      - unique_key: {arguments: {columns: [area_id, ancestor_id]}}
  - name: int_geography__census_areas
    description: >-
      Grain: census and area. Each census's own tree. `is_counted` is false for a listed area that the census should have
      had, and no parent is then summed without it. A parent's remainder is what its counted parts leave of its own count.
    data_tests:
      - unique_key: {arguments: {columns: [census_id, area_id]}}
