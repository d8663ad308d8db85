unit_tests:
  - name: the_focus_is_every_top_area_without_its_samples
    model: int_findings__focus
    given:
      - input: ref('int_geography__ancestry')
        format: csv
        rows: |
          area_id,ancestor_id,distance
          large,large,0
          small,small,0
          part,part,0
          part,large,1
      - input: ref('dim_census_area')
        rows: [{area_id: large}, {area_id: small}, {area_id: part}]
      - input: ref('fct_population_totals')
        format: csv
        rows: |
          area_id,census_id,subgroup,person_count
          large,count,all,100
          large,sample,all,10
          small,count,all,50
          part,count,all,200
      - input: ref('dim_census')
        format: csv
        rows: |
          census_id,comparison_set
          count,full
          sample,samples
    expect:
      rows:
        - {area_id: large, census_id: count, is_only_top: false}
        - {area_id: small, census_id: count, is_only_top: false}

  - name: growth_is_told_only_between_censuses_and_ages_only_if_they_part_at_15_and_65
    model: int_findings__people
    given:
      - input: ref('int_findings__focus')
        format: csv
        rows: |
          area_id,census_id,census_date,census_year,person_count
          a,C2010,2010-07-01,2010,1000000
          a,C2020,2020-07-01,2020,1234567
          b,C2020,2020-07-01,2020,9500
      - input: ref('fct_intercensal_change')
        format: csv
        rows: |
          area_id,first_census_id,second_census_id,variant,subgroup,sex,growth_pct
          a,C2010,C2020,textbook,all,both,-2.11
      - input: ref('fct_population')
        format: csv
        rows: |
          area_id,census_id,subgroup,sex,age_start,person_count
          a,C2020,all,both,0,40
          a,C2020,all,both,15,55
          a,C2020,all,both,65,5
          b,C2020,all,both,0,40
          b,C2020,all,both,15,55
          b,C2020,all,both,60,5
    expect:
      rows:
        - finding: There were 1.2 million people of stated age and sex in 2020, down by 2.1% a year since 2010.
        - finding: There were 9,500 people of stated age and sex in 2020.
        - finding: In 2020, 40% of the people were under 15, and 5% were 65 or older.

  - name: a_change_of_accuracy_needs_the_same_ages_and_a_small_area_is_not_rated
    model: int_findings__ages
    given:
      - input: ref('int_settings__values')
        rows: [{setting: census.min_interval_months, value: '11'}]
      - input: ref('int_findings__focus')
        format: csv
        rows: |
          area_id,census_id,census_date,census_year,person_count
          a,C2010,2010-07-01,2010,50000
          a,C2020,2020-07-01,2020,50000
          b,C2010,2010-07-01,2010,50000
          b,C2020,2020-07-01,2020,50000
          small,C2020,2020-07-01,2020,49999
      - input: ref('fct_age_indices')
        format: csv
        rows: |
          area_id,census_id,subgroup,sex,is_default_range,index_name,age_to,value,rating
          a,C2010,all,both,true,whipple,62,180,very rough
          a,C2020,all,both,true,whipple,62,125,rough
          a,C2010,all,both,true,un_joint_score,74,21,inaccurate
          a,C2020,all,both,true,un_joint_score,74,19.4,accurate
          b,C2010,all,both,true,whipple,52,180,very rough
          b,C2020,all,both,true,whipple,62,103,highly accurate
          small,C2020,all,both,true,whipple,62,180,very rough
    expect:
      rows:
        - importance: 95
          finding: 'Many people rounded their age to a 0 or a 5 in 2020: Whipple''s index is 125, which the UN rates
            as rough. That is better than in 2010, when it was 180.'
        - importance: 60
          finding: 'The counts by age group and sex of 2020 are regular: the UN rates their joint score of 19 as
            accurate. That is about the same as in 2010, when it was 21.'
        - importance: 65
          finding: 'Few people rounded their age in 2020: Whipple''s index is 103, which the UN rates as highly
            accurate.'

  - name: only_areas_that_are_less_than_accurate_are_called_the_worst
    model: int_findings__worst_areas
    given:
      - input: ref('int_findings__focus')
        format: csv
        rows: |
          area_id,census_id,census_date,census_year,person_count
          a,C2020,2020-07-01,2020,1
          b,C2020,2020-07-01,2020,1
          c,C2020,2020-07-01,2020,1
      - input: ref('dim_area')
        format: csv
        rows: |
          area_id,area_name,parent_id
          a1,A1,a
          a2,A2,a
          a3,A3,a
          b1,B1,b
          b2,B2,b
          b3,B3,b
          c1,C1,c
          c2,C2,c
          c3,C3,c
      - input: ref('fct_area_heaping')
        format: csv
        rows: |
          area_id,census_id,subgroup,sex,is_too_small,whipple
          a1,C2020,all,both,false,110
          a2,C2020,all,both,false,150
          a3,C2020,all,both,false,109
          b1,C2020,all,both,false,109
          b2,C2020,all,both,false,100
          b3,C2020,all,both,false,100
      - input: ref('fct_age_indices')
        format: csv
        rows: |
          area_id,census_id,subgroup,sex,is_default_range,index_name,value
          c1,C2020,all,both,true,un_joint_score,20
          c2,C2020,all,both,true,un_joint_score,19
          c3,C2020,all,both,true,un_joint_score,10
      - input: ref('fct_population_totals')
        format: csv
        rows: |
          area_id,census_id,subgroup,person_count
          c1,C2020,all,50000
          c2,C2020,all,50000
          c3,C2020,all,50000
    expect:
      rows:
        - finding: 'By Whipple''s index, ages are less than accurate in 2 of 3 areas in 2020. The worst: A2 (150),
            A1 (110).'
        - finding: 'By the joint score, ages are less than accurate in 1 of 3 areas in 2020. The worst: C1 (20).'

  - name: people_are_called_missing_from_the_thresholds_on
    model: int_findings__missing_people
    given:
      - input: ref('int_findings__focus')
        format: csv
        rows: |
          area_id,census_id,census_date,census_year,person_count
          a,C2010,2010-07-01,2010,50000
          a,C2020,2020-07-01,2020,50000
          b,C2010,2010-07-01,2010,50000
          b,C2020,2020-07-01,2020,50000
      - input: ref('fct_cohort_survival')
        format: csv
        rows: |
          area_id,first_census_id,second_census_id,variant,subgroup,sex,age_start,age_width,survival_ratio
          a,C2010,C2020,textbook,all,both,0,5,1.02
          b,C2010,C2020,textbook,all,both,0,5,1.019
      - input: ref('fct_sex_ratios')
        format: csv
        rows: |
          area_id,census_id,subgroup,method,age_start,age_width,male_count,female_count
          a,C2020,all,reported,20,5,920,1000
          a,C2020,all,reported,25,5,920,1000
          a,C2020,all,reported,30,5,920,1000
          a,C2020,all,reported,35,5,920,1000
          b,C2020,all,reported,20,5,919,1000
          b,C2020,all,reported,25,5,919,1000
          b,C2020,all,reported,30,5,919,1000
          b,C2020,all,reported,35,5,919,1000
    expect:
      rows:
        - finding_id: missing_children
          area_id: a
        - finding_id: missing_men
          area_id: b

  - name: a_smoother_is_named_only_for_irregular_ages
    model: int_findings__smoothing
    given:
      - input: ref('int_findings__focus')
        format: csv
        rows: |
          area_id,census_id,census_date,census_year,person_count
          a,C2020,2020-07-01,2020,50000
          b,C2020,2020-07-01,2020,50000
      - input: ref('fct_smoother_comparison')
        format: csv
        rows: |
          area_id,census_id,subgroup,sex,method,dissimilarity_index,un_joint_score
          a,C2020,all,both,reported,,20
          a,C2020,all,both,strong,1.4,8
          a,C2020,all,both,arriaga,0.9,13
          b,C2020,all,both,reported,,19.9
          b,C2020,all,both,strong,1,8
    expect:
      rows:
        - finding: The Arriaga smoother changes the ages of 2020 least. It moves 0.9% of the people at the ages
            compared, and takes the joint score of those ages alone from 20 to 13.

  - name: only_the_default_scenario_is_told_with_what_interval_it_has
    model: int_findings__projection
    given:
      - input: ref('int_findings__focus')
        format: csv
        rows: |
          area_id,census_id,census_date,census_year,person_count
          a,C2020,2020-07-01,2020,1
          b,C2020,2020-07-01,2020,1
      - input: ref('dim_scenario')
        format: csv
        rows: |
          scenario_id,scenario_name,area_id,is_default
          m,Medium,a,true
          h,High,a,false
          n,Bare,b,true
      - input: ref('fct_projection_indicators')
        format: csv
        rows: |
          scenario_id,area_id,year,indicator_name,sex,value
          m,a,2020,person_count,both,1000000
          m,a,2050,person_count,both,2040000
          h,a,2050,person_count,both,3000000
          n,b,2030,person_count,both,45678
      - input: ref('fct_projection_intervals')
        format: csv
        rows: |
          scenario_id,year,sex,age_band,person_count_lower_80,person_count_upper_80
          m,2050,both,0+,1800000,2300000
    expect:
      rows:
        - finding: The scenario "Medium" gives 2.0 million people in 2050, with an 80% interval of 1.8 million to
            2.3 million.
        - finding: The scenario "Bare" gives 46,000 people in 2030. It has no interval.

  - name: migration_needs_a_gainer_and_a_loser_and_a_residual_says_that_it_is_one
    model: int_findings__migration
    given:
      - input: ref('int_findings__focus')
        format: csv
        rows: |
          area_id,census_id,census_date,census_year,person_count
          a,C2020,2020-07-01,2020,1
          b,C2020,2020-07-01,2020,1
          c,C2020,2020-07-01,2020,1
      - input: ref('dim_area')
        format: csv
        rows: |
          area_id,area_name,parent_id
          a1,A1,a
          a2,A2,a
          b1,B1,b
          b2,B2,b
          c1,C1,c
          c2,C2,c
      - input: ref('dim_census')
        format: csv
        rows: |
          census_id,census_date
          C2020,2020-07-01
      - input: ref('fct_lifetime_migration')
        format: csv
        rows: |
          area_id,census_id,sex,net_count
          a1,C2020,both,5
          a2,C2020,both,-5
          b1,C2020,both,0
          b2,C2020,both,0
      - input: ref('fct_net_migration')
        format: csv
        rows: |
          area_id,second_census_id,method,variant,sex,is_default_rate_set,net_count
          a1,C2020,survival_ratio,textbook,both,true,-9
          a2,C2020,survival_ratio,textbook,both,true,9
          c1,C2020,survival_ratio,textbook,both,true,-9
          c2,C2020,survival_ratio,textbook,both,true,9
    expect:
      rows:
        - finding: By 2020, A1 had gained the most people born elsewhere in the country, net of those it had lost,
            and A2 had lost the most.
        - finding: Up to 2020, C2 seems to have gained the most migrants since the census before, and C1 to have
            lost the most. Changes in coverage would look the same.

  - name: missed_deaths_are_suggested_only_far_below_the_un
    model: int_findings__estimates
    given:
      - input: ref('int_findings__focus')
        format: csv
        rows: |
          area_id,census_id,census_date,census_year,person_count
          a,C2020,2020-07-01,2020,1
          b,C2020,2020-07-01,2020,1
      - input: ref('dim_census')
        format: csv
        rows: |
          census_id,census_date
          C2020,2020-07-01
      - input: ref('fct_under_five_mortality')
        format: csv
        rows: |
          area_id,census_id,u5mr_per_1000,un_u5mr_per_1000,reference_year,flag
          a,C2020,33,56,2014.7,far_from_un
          a,C2020,37,56,2014.7,far_from_un
          b,C2020,50,56,2014.7,
      - input: ref('fct_fertility_estimates')
        format: csv
        rows: |
          area_id,census_id,method,tfr,reported_tfr,un_tfr
          a,C2020,pf_ratio,3.71,3.1,3.5
          b,C2020,reported,3.1,3.1,
    expect:
      rows:
        - finding: The census of 2020 puts under-five mortality at 33 to 37 per 1,000 around 2014, where the UN
            has 56. It has probably missed children who died.
        - finding: The census of 2020 puts under-five mortality at 50 per 1,000 around 2014, where the UN has 56.
        - finding: The births reported in 2020 give 3.1 children per woman, and the mothers' lifetime births suggest
            3.7. The UN has 3.5.

  - name: an_area_that_is_mostly_carried_is_no_finding
    model: int_findings__residents
    given:
      - input: ref('dim_area')
        format: csv
        rows: |
          area_id,area_name,parent_id,depth
          a,A,land,1
          b,B,land,1
          c,C,land,1
      - input: ref('fct_residents')
        format: csv
        rows: |
          area_id,month,resident_count,measured_pct,is_simulated
          a,2021-01-01,100,100,false
          a,2021-06-01,98,100,false
          b,2021-01-01,100,100,false
          b,2021-06-01,103,50,false
          c,2021-01-01,100,100,false
          c,2021-06-01,150,49,false
    expect:
      rows:
        - finding: By the call records, the change in residents from January 2021 to June 2021 ranged from -2.0%
            in A to +3.0% in B.
