models:
  - name: fct_findings
    description: >-
      One row per finding and area at the top: what the marts show of it, in a sentence. The ratings of Whipple's
      index and the joint score are the United Nations'; the other thresholds are ours, and docs/report.md lists them.
    data_tests:
      - unique_key:
          name: fct_findings_key
          arguments:
            columns: [finding_id]
            nullable: [area_id]
    columns:
      - {name: finding_id, data_type: varchar, description: "The rule that found it."}
      - {name: subject, data_type: varchar, description: "What it is about, such as `age quality`."}
      - {name: census_id, data_type: varchar, description: "The census that it is of, if any."}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: importance, data_type: integer, description: "From 0 to 100. The report shows the ten highest."}
      - {name: finding, data_type: varchar, description: "The sentence. Its wording may change between versions."}
      - {name: mart, data_type: varchar, description: "The mart that it rests on."}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - {name: scenario_id, data_type: varchar, description: "The scenario that it is of, if any."}
      - {name: sentence, data_type: varchar, description: "JSON: the rule and the figures from which it is said in any language."}
      - {name: marks, data_type: varchar, description: "JSON: its figures, with the ages, years or areas at which the report marks them."}
