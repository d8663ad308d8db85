- name: crosswalk_weights_add_to_one
  table: crosswalk
  severity: error
  expected: The weights of each area in the crosswalk add to 1.
  advice: Otherwise people are lost or counted twice. An area in several common areas needs a weight for each.
  column: weights
  min: 0.999
  max: 1.001
  query: |
    select min(source_file) as source_file, min(source_row) as source_row, census_id, area_id, sum(weight) as weights
    from popledger_inputs.crosswalk
    group by census_id, area_id
