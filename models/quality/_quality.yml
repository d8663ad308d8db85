models:
  - name: published_values
    description: >-
      One row per number that the publications print, beside the warehouse's own result. Empty unless the setting
      published_values is on.
    data_tests:
      - unique_key:
          name: published_values_key
          arguments:
            columns: [publication, table_name, cell]
    columns:
      - {name: publication, data_type: varchar, description: "The short name of the publication."}
      - {name: table_name, data_type: varchar, description: "Its table, appendix or text."}
      - name: cell
        data_type: varchar
        description: >-
          The measure, census or scenario, area, subgroup, sex, method, year and ages, as far as they apply.
      - {name: printed, data_type: double, description: "The number as printed."}
      - {name: computed, data_type: double, description: "The same number from the marts."}
      - name: corrected
        data_type: double
        description: >-
          For an erratum, the value that the computed one must meet, where it is known.
      - {name: tolerance, data_type: double, description: "The greatest difference allowed, fixed beforehand."}
      - name: status
        data_type: varchar
        description: >-
          `input`, `reproduced`, `erratum`, `no_input` or `differs`, which fails the load.
      - name: note
        data_type: varchar
        description: >-
          What is wrong with the print, what is missing, or how it was met.
      - {name: min_computed, data_type: double, description: "The least `computed` that meets the print; null if there is nothing to meet."}
      - {name: max_computed, data_type: double, description: "The greatest."}
