unit_tests:
  - name: a_series_is_sound_if_its_groups_meet_end_to_end
    model: int_population__input_series
    given:
      - input: ref('stg_census__population')
        format: csv
        rows: |
          area_id,sex,age_start,age_width,person_count
          open,male,5,,1
          open,male,0,5,0
          open,male,,,1
          closed,male,0,1,1
          late,male,1,,1
          twice,male,0,,1
          twice,male,0,,1
          gap_and_overlap,male,0,2,1
          gap_and_overlap,male,1,1,1
          gap_and_overlap,male,3,1,1
          blank,male,0,,
          negative,male,0,,-1
          ageless,male,,,1
    expect:
      format: csv
      rows: |
        area_id,is_sound
        open,true
        closed,true
        late,false
        twice,false
        gap_and_overlap,false
        blank,false
        negative,false
        ageless,false

  - name: omitted_ages_are_zero_only_where_few_were_expected
    model: int_population__filled_series
    given:
      - input: ref('int_population__input_series')
        format: csv
        rows: |
          census_id,area_id,subgroup,sex,is_sound
          c,few,all,male,false
          c,many,all,male,false
          c,old,all,male,false
          c,overlap,all,male,false
      - input: ref('stg_census__population')
        format: csv
        rows: |
          census_id,area_id,subgroup,sex,age_start,age_width,person_count
          c,few,all,male,0,1,10
          c,few,all,male,2,1,500
          c,many,all,male,0,1,11
          c,many,all,male,2,1,500
          c,old,all,male,0,90,500
          c,old,all,male,95,,500
          c,overlap,all,male,0,5,500
          c,overlap,all,male,4,1,500
    expect:
      format: csv
      rows: |
        area_id,age_start,age_width,person_count
        few,0,1,10
        few,1,1,0
        few,2,1,500
        many,0,1,11
        many,1,1,
        many,2,1,500
        old,0,90,500
        old,90,5,0
        old,95,,500
        overlap,0,,

  - name: members_with_different_groups_are_merged_on_common_ages
    model: int_population__ages
    given:
      - input: ref('int_population__series_parts')
        format: csv
        rows: |
          series_id,census_id,given_area_id,given_subgroup,given_sex
          1,c,a,all,male
          1,c,a,all,female
      - input: ref('int_population__input_ages')
        format: csv
        rows: |
          census_id,area_id,subgroup,sex,age_start,age_width,person_count
          c,a,all,male,0,1,1
          c,a,all,male,1,4,2
          c,a,all,male,5,5,4
          c,a,all,male,10,5,8
          c,a,all,male,15,,16
          c,a,all,female,0,5,100
          c,a,all,female,5,5,200
          c,a,all,female,10,,400
    expect:
      format: csv
      rows: |
        age_start,age_width,person_count
        0,5,103
        5,5,204
        10,,424

  - name: sexes_add_to_both_and_localities_to_all_unless_all_is_given
    model: int_population__own_parts
    given:
      - input: ref('int_population__filled_series')
        rows: []
      - input: ref('int_population__input_series')
        format: csv
        rows: |
          census_id,area_id,subgroup,sex,last_age,is_sound
          c,by sex,all,male,80,true
          c,by sex,all,female,80,true
          c,by sex,all,both,0,true
          c,one sex,all,female,80,true
          c,by locality,urban,both,80,true
          c,by locality,rural,both,0,true
          c,with all,urban,both,80,true
          c,with all,rural,both,80,true
          c,with all,all,both,80,true
    expect:
      format: csv
      rows: |
        area_id,subgroup,sex,given_subgroup,given_sex,has_ages
        by sex,all,male,all,male,true
        by sex,all,female,all,female,true
        by sex,all,both,all,male,true
        by sex,all,both,all,female,true
        one sex,all,female,all,female,true
        by locality,urban,both,urban,both,true
        by locality,rural,both,rural,both,false
        by locality,all,both,urban,both,true
        by locality,all,both,rural,both,false
        with all,urban,both,urban,both,true
        with all,rural,both,rural,both,true
        with all,all,both,all,both,true

  - name: a_bare_total_yields_only_to_parts_that_all_have_ages
    model: int_population__counted_areas
    given:
      - input: ref('int_geography__ancestry')
        format: csv
        rows: &ancestry |
          area_id,ancestor_id,distance
          land,land,0
          north,north,0
          north,land,1
          south,south,0
          south,land,1
          n1,n1,0
          n1,north,1
          n1,land,2
          n2,n2,0
          n2,north,1
          n2,land,2
      - input: ref('int_geography__census_areas')
        format: csv
        rows: &census_areas |
          census_id,area_id,child_count,leaf_count
          c,land,2,3
          c,north,2,2
          c,south,0,1
          c,n1,0,1
          c,n2,0,1
      - input: ref('int_population__own_parts')
        format: csv
        rows: |
          census_id,subgroup,sex,area_id,has_ages
          c,all,both,land,false
          c,all,both,north,false
          c,all,both,south,false
          c,all,both,n1,true
          c,all,both,n2,true
    expect:
      rows: [{area_id: land}, {area_id: south}, {area_id: n1}, {area_id: n2}]

  - name: a_parent_is_summed_from_the_widest_counted_areas_that_cover_it
    model: int_population__area_parts
    given:
      - {input: "ref('int_geography__ancestry')", format: csv, rows: *ancestry}
      - {input: "ref('int_geography__census_areas')", format: csv, rows: *census_areas}
      - input: ref('int_population__counted_areas')
        format: csv
        rows: |
          census_id,subgroup,sex,area_id,leaf_count
          c,all,male,north,2
          c,all,male,south,1
          c,all,male,n1,1
          c,all,female,n1,1
          c,all,female,n2,1
    expect:
      format: csv
      rows: |
        sex,area_id,given_area_id
        male,land,north
        male,land,south
        male,north,north
        male,south,south
        male,n1,n1
        female,north,n1
        female,north,n2
        female,n1,n1
        female,n2,n2

  - name: a_parent_that_gains_each_sex_takes_their_sum_for_both
    model: int_population__series_parts
    given:
      - input: ref('int_population__area_parts')
        format: csv
        rows: |
          census_id,subgroup,sex,area_id,given_area_id
          c,all,both,land,land
          c,all,male,land,north
          c,all,female,land,north
      - input: ref('int_population__own_parts')
        format: csv
        rows: |
          census_id,area_id,subgroup,sex,given_subgroup,given_sex
          c,land,all,both,all,both
          c,north,all,male,all,male
          c,north,all,female,all,female
    expect:
      format: csv
      rows: |
        series_id,population_id,sex,given_area_id,given_sex
        1,1,both,north,male
        1,1,both,north,female
        2,1,female,north,female
        3,1,male,north,male

  - name: unknown_sex_is_shared_within_its_age_and_then_unknown_age_within_its_sex
    model: int_population__shared_out
    given:
      - input: ref('fct_population_not_stated')
        format: csv
        rows: |
          census_id,area_id,subgroup,sex,not_stated,person_count
          c,a,all,male,age,35
          c,a,all,both,age,35
          c,a,all,both,sex,20
          c,a,all,both,age_and_sex,155
      - input: ref('int_population__series')
        format: csv
        rows: |
          series_id,population_id,census_id,area_id,subgroup,sex
          1,1,c,a,all,male
          2,1,c,a,all,female
      - input: ref('int_population__ages')
        format: csv
        rows: |
          series_id,age_start,age_width,person_count
          1,0,5,30
          1,5,,25
          2,0,5,10
          2,5,,35
      - input: ref('int_population__series_parts')
        rows: [{population_id: 1, census_id: c, given_area_id: a, given_subgroup: all, sex: both, given_sex: male}]
      - input: ref('stg_census__population')
        rows: [{census_id: c, area_id: a, subgroup: all, sex: unknown, age_start: 0, age_width: 5, person_count: 20}]
    expect:
      # Boys 30 + 15 and men 25 grow by half; girls are 10 + 5; and then everybody doubles.
      format: csv
      rows: |
        series_id,age_start,person_count
        1,0,135
        1,5,75
        2,0,30
        2,5,70
