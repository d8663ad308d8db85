unit_tests:
  - name: a_shortfall_is_a_remainder_beyond_the_tolerance_or_beside_a_missing_part
    model: int_geography__census_areas
    given:
      - input: ref('int_settings__values')
        rows: [{setting: ledger.tolerance_pct, value: "0.1"}]
      - input: ref('int_geography__areas')
        rows: [{area_id: land}, {area_id: a, parent_id: land}, {area_id: b, parent_id: land}]
      - input: ref('int_geography__ancestry')
        format: csv
        rows: |
          area_id,ancestor_id,distance
          land,land,0
          a,a,0
          a,land,1
          b,b,0
          b,land,1
      - input: ref('int_population__given_totals')
        format: csv
        rows: |
          census_id,area_id,person_count,has_both_sexes,rounding_unit,squared_units
          slip,land,10000,true,1,1
          slip,a,5000,true,1,1
          slip,b,4990,true,1,1
          short,land,10000,true,1,1
          short,a,5000,true,1,1
          short,b,4989,true,1,1
          lacks b,land,10000,true,1,1
          lacks b,a,9999,true,1,1
      - {input: "ref('stg_census__crosswalk')", rows: []}
      - {input: "ref('stg_census__absent_areas')", rows: []}
      - {input: "ref('int_geography__wholes')", rows: []}
    expect:
      format: csv
      rows: |
        census_id,area_id,leaf_count,remainder_count
        slip,land,2,0
        slip,a,1,0
        slip,b,1,0
        short,land,3,11
        short,a,1,0
        short,b,1,0
        lacks b,land,3,1
        lacks b,a,1,0
        lacks b,b,1,0
