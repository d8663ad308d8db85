unit_tests:
  - name: age_groups_that_differ_between_areas_are_merged_before_they_are_cast_back
    model: int_migration__earlier_ages
    given:
      - input: ref('int_migration__moves')
        format: csv
        rows: |
          census_id,question,years_ago,origin_id,destination_id,sex,age_start,age_width
          C,previous_residence,5,a,a,both,0,5
          C,previous_residence,5,a,a,both,5,5
          C,previous_residence,5,a,a,both,10,5
          C,previous_residence,5,a,a,both,15,5
          C,previous_residence,5,a,a,both,20,5
          C,previous_residence,5,a,a,both,25,
          C,previous_residence,5,a,b,both,5,5
          C,previous_residence,5,a,b,both,10,10
          C,previous_residence,5,a,b,both,20,
          C,previous_residence,5,abroad,b,both,0,
    expect:
      format: csv
      rows: |
        age_start,age_width,earlier_age_start,earlier_age_width
        5,5,0,5
        10,5,5,10
        10,10,5,10
        15,5,5,10
        20,5,15,
        20,,15,
        25,,15,
