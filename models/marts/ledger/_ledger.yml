models:
  - name: fct_ledger
    description: >-
      One row for each pair of figures that must agree, from the files to the last year of each projection. A load fails
      if more is unexplained than is tolerated. docs/ledger.md describes the steps.
    data_tests:
      - unique_key:
          name: fct_ledger_key
          arguments:
            columns: [step, area_id]
            nullable: [census_id, scenario_id, year]
    columns:
      - {name: step, data_type: varchar, description: "`read`, `parts`, `adjusted`, `adjusted_parts`, `estimate`, `base`, `year`, `areas`, `births`, `deaths`, `internal`, `international`, `localities`, `urban` or `view`."}
      - {name: census_id, data_type: varchar, description: "The census, if the step is of one."}
      - {name: scenario_id, data_type: varchar, description: "The scenario, if the step is of one."}
      - {name: year, data_type: integer, description: "The estimated or projected year, if the step is of one."}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: from_count, data_type: double, description: "The people before the step."}
      - {name: to_count, data_type: double, description: "The people after it."}
      - {name: explained_count, data_type: double, description: "The change that has a known cause."}
      - {name: explanation, data_type: varchar, description: "That cause."}
      - {name: unexplained_count, data_type: double, description: "`to_count` less `from_count` and `explained_count`."}
      - {name: tolerated_count, data_type: double, description: "Up to this, an unexplained count is a slip of the table, and only warns."}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - {name: min_to_count, data_type: double, description: "The least `to_count` with which a load passes."}
      - {name: max_to_count, data_type: double, description: "The greatest."}
