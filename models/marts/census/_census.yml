models:
  - name: dim_area
    description: >-
      One row per area that any input names.
    data_tests:
      - unique_key:
          name: dim_area_key
          arguments:
            columns: [area_id]
    columns:
      - {name: area_id, data_type: varchar, description: "The identifier used in the inputs."}
      - {name: area_name, data_type: varchar, description: "The name, or the identifier where none was given."}
      - {name: level, data_type: varchar, description: "The kind of area as given, such as `region`."}
      - {name: parent_id, data_type: varchar, description: "The area that contains it. Null at the top."}
      - {name: depth, data_type: integer, description: "The number of areas above it."}
      - {name: is_leaf, data_type: boolean, description: "True when no area lies inside it."}
      - {name: area_code, data_type: varchar, description: "Its official code, where a file gives one beside its name."}

  - name: dim_census
    description: >-
      One row per census or sample that any input names.
    data_tests:
      - unique_key:
          name: dim_census_key
          arguments:
            columns: [census_id]
    columns:
      - {name: census_id, data_type: varchar, description: "The identifier used in the inputs."}
      - {name: census_name, data_type: varchar, description: "The name, or the identifier where none was given."}
      - name: census_date
        data_type: date
        description: >-
          The reference date. Null when it was not given and the identifier holds no year.
      - name: is_date_assumed
        data_type: boolean
        description: >-
          True when the date is 1 July of a year found in the identifier.
      - name: comparison_set
        data_type: varchar
        description: >-
          Intercensal methods pair censuses within one set only, which keeps samples apart from full counts.
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_population
    description: >-
      One row per census, area, subgroup, sex and age group, at the finest ages given. A parent that was not given is
      summed from children that cover it, `both` from males and females, and `all` from urban and rural. People of
      unknown age or sex are in fct_population_not_stated.
    data_tests:
      - unique_key:
          name: fct_population_key
          arguments:
            columns: [census_id, area_id, subgroup, sex, age_start]
    columns:
      - {name: census_id, data_type: varchar, description: '{{ doc("census_id") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: subgroup, data_type: varchar, description: '{{ doc("subgroup") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_width, data_type: integer, description: '{{ doc("age_width") }}'}
      - {name: person_count, data_type: double, description: '{{ doc("person_count") }}'}
      - {name: is_summed_from_areas, data_type: boolean, description: "True when the row is a sum of smaller areas."}
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_population_not_stated
    description: >-
      One row per census, area, subgroup, sex and what was not stated. These people enter no other mart. With
      fct_population they make the census total. People of unknown sex are under `both`.
    data_tests:
      - unique_key:
          name: fct_population_not_stated_key
          arguments:
            columns: [census_id, area_id, subgroup, sex, not_stated]
    columns:
      - {name: census_id, data_type: varchar, description: '{{ doc("census_id") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: subgroup, data_type: varchar, description: '{{ doc("subgroup") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: not_stated, data_type: varchar, description: "`age`, `sex` or `age_and_sex`."}
      - {name: person_count, data_type: double, description: '{{ doc("person_count") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_population_totals
    description: >-
      One row per census, area and subgroup: the people of stated age and sex.
    data_tests:
      - unique_key:
          name: fct_population_totals_key
          arguments:
            columns: [census_id, area_id, subgroup]
    columns:
      - {name: census_id, data_type: varchar, description: '{{ doc("census_id") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: subgroup, data_type: varchar, description: '{{ doc("subgroup") }}'}
      - {name: male_count, data_type: double, description: '{{ doc("male_count") }}'}
      - {name: female_count, data_type: double, description: '{{ doc("female_count") }}'}
      - {name: person_count, data_type: double, description: "Both sexes."}
      - {name: sex_ratio, data_type: double, description: '{{ doc("sex_ratio") }}'}
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_age_indices
    description: >-
      One row per census, area, subgroup, sex, index and age range. Whipple, Myers and Bachi measure heaping on single
      ages; the United Nations scores measure irregularity in five-year groups (Tekpli 2013, chapter 4). A range is
      shortened where the data stop early. No index is adjusted for a small population.
    data_tests:
      - unique_key:
          name: fct_age_indices_key
          arguments:
            columns: [census_id, area_id, subgroup, sex, index_name, age_from, age_to]
    columns:
      - {name: census_id, data_type: varchar, description: '{{ doc("census_id") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: subgroup, data_type: varchar, description: '{{ doc("subgroup") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - name: index_name
        data_type: varchar
        description: >-
          `whipple` (100-500), `whipple_zero` (100-1000), `myers` and `myers_original` (0-180), `myers_half`, `bachi`
          (0-90), `noumbissi_0` and `noumbissi_5` (1 without preference), `spoorenberg` (0-16),
          `age_ratio_score`, and under `both` also `sex_ratio_score` and `un_joint_score`.
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: value, data_type: double, description: "The index. Higher is worse."}
      - name: rating
        data_type: varchar
        description: >-
          The United Nations' wording for `whipple` and `un_joint_score`.
      - name: is_default_range
        data_type: boolean
        description: >-
          False for the scores over ages 10-69, which stand beside those over 0-74.
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_digit_preference
    description: >-
      One row per census, area, subgroup, sex, index and last digit of age: the working of the heaping indices.
    data_tests:
      - unique_key:
          name: fct_digit_preference_key
          arguments:
            columns: [census_id, area_id, subgroup, sex, index_name, digit]
    columns:
      - {name: census_id, data_type: varchar, description: '{{ doc("census_id") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: subgroup, data_type: varchar, description: '{{ doc("subgroup") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: index_name, data_type: varchar, description: "`myers`, `myers_original`, `bachi` or `noumbissi`."}
      - {name: digit, data_type: integer, description: "The last digit of age."}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: first_count, data_type: double, description: "Myers only. People on the digit from age 10."}
      - {name: first_weight, data_type: integer, description: "Myers only. The digit plus one."}
      - {name: second_count, data_type: double, description: "Myers only. People on the digit from age 20."}
      - {name: second_weight, data_type: integer, description: "Myers only. Nine less the digit."}
      - {name: blended_count, data_type: double, description: "Weighted people on the digit."}
      - name: blended_pct
        data_type: double
        description: >-
          The digit's percentage, which is 10 without preference. Bachi's need not add to 100.
      - {name: deviation_points, data_type: double, description: "That percentage less 10."}
      - name: digit_index
        data_type: double
        description: >-
          That percentage over 10: 1 without preference. For `noumbissi`, this is the index.
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_age_ratios
    description: >-
      One row per census, area, subgroup, sex, method and five-year group whose two neighbours the method defines.
    data_tests:
      - unique_key:
          name: fct_age_ratios_key
          arguments:
            columns: [census_id, area_id, subgroup, sex, method, age_start]
    columns:
      - {name: census_id, data_type: varchar, description: '{{ doc("census_id") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: subgroup, data_type: varchar, description: '{{ doc("subgroup") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("series_method") }}'}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_width, data_type: integer, description: '{{ doc("age_width") }}'}
      - {name: age_ratio, data_type: double, description: "The group as a percentage of the mean of its neighbours."}
      - {name: deviation_points, data_type: double, description: "The ratio less 100."}
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_sex_ratios
    description: >-
      One row per census, area, subgroup, method and five-year group that the method defines, to 80+.
    data_tests:
      - unique_key:
          name: fct_sex_ratios_key
          arguments:
            columns: [census_id, area_id, subgroup, method, age_start]
    columns:
      - {name: census_id, data_type: varchar, description: '{{ doc("census_id") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: subgroup, data_type: varchar, description: '{{ doc("subgroup") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("series_method") }}'}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_width, data_type: integer, description: '{{ doc("age_width") }}'}
      - {name: male_count, data_type: double, description: '{{ doc("male_count") }}'}
      - {name: female_count, data_type: double, description: '{{ doc("female_count") }}'}
      - {name: sex_ratio, data_type: double, description: '{{ doc("sex_ratio") }}'}
      - name: difference_points
        data_type: double
        description: >-
          The ratio less that of the group below. Null for the first group.
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_smoothed_population
    description: >-
      One row per census, area, subgroup, sex, smoother and five-year group, for all ages to 80+ (Tekpli 2013, chapter
      5). Ages that a smoother does not reach keep their reported counts. Both sexes are smoothed as one series, so
      they need not equal males plus females. The United Nations formula does not keep the total.
    data_tests:
      - unique_key:
          name: fct_smoothed_population_key
          arguments:
            columns: [census_id, area_id, subgroup, sex, method, age_start]
    columns:
      - {name: census_id, data_type: varchar, description: '{{ doc("census_id") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: subgroup, data_type: varchar, description: '{{ doc("subgroup") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("smoother") }}'}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_width, data_type: integer, description: '{{ doc("age_width") }}'}
      - name: person_count
        data_type: double
        description: >-
          People after smoothing. Null where the formula would give a negative or undefined count.
      - {name: is_smoothed, data_type: boolean, description: "False where the reported count is kept."}
      - {name: reported_count, data_type: double, description: "People before smoothing."}
      - {name: reported_pct, data_type: double, description: "The reported count as a percentage of all ages."}
      - name: deviation_points
        data_type: double
        description: >-
          Reported less smoothed percent, both taken of the ages that are smoothed.
      - name: deviation_points_as_published
        data_type: double
        description: >-
          The same with the reported percent taken of all ages, as in Table 5.2 of the thesis.
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_smoother_comparison
    description: >-
      One row per census, area, subgroup, sex and method. Scores are over the ages that every smoother reaches, with
      `reported` as the yardstick. A good smoother lowers the joint score and moves few people.
    data_tests:
      - unique_key:
          name: fct_smoother_comparison_key
          arguments:
            columns: [census_id, area_id, subgroup, sex, method]
    columns:
      - {name: census_id, data_type: varchar, description: '{{ doc("census_id") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: subgroup, data_type: varchar, description: '{{ doc("subgroup") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("series_method") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: age_ratio_score, data_type: double, description: "The mean distance of the age ratios from 100."}
      - name: sex_ratio_score
        data_type: double
        description: >-
          Under `both` only. The mean change in the sex ratio from one group to the next.
      - name: un_joint_score
        data_type: double
        description: >-
          Under `both` only. Three times the sex ratio score, plus the age ratio score of each sex.
      - name: dissimilarity_index
        data_type: double
        description: >-
          The percentage of people that smoothing moves, over the smoother's own ages.
      - name: dissimilarity_as_published
        data_type: double
        description: >-
          As in Table 5.2 of Tekpli (2013), where it mostly measures the ages left out.
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_single_age_population
    description: >-
      One row per census, area, subgroup, sex, base, method and age: five-year groups split into single ages that add
      back to them. It needs five closed groups. The setting census.graduated_bases chooses the bases.
    data_tests:
      - unique_key:
          name: fct_single_age_population_key
          arguments:
            columns: [census_id, area_id, subgroup, sex, base, method, age_start]
    columns:
      - {name: census_id, data_type: varchar, description: '{{ doc("census_id") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: subgroup, data_type: varchar, description: '{{ doc("subgroup") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: base, data_type: varchar, description: "`reported`, or the smoother whose groups were split."}
      - {name: method, data_type: varchar, description: "`beers` (ordinary) or `sprague`."}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_width, data_type: integer, description: '{{ doc("age_width") }}'}
      - {name: person_count, data_type: double, description: '{{ doc("person_count") }}'}
      - name: is_repaired
        data_type: boolean
        description: >-
          True where an age of the group came out negative, was set to zero, and the rest were rescaled.
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: fct_area_heaping
    description: >-
      One row per census, area, subgroup and sex with single ages: areas ranked by Whipple's index among those at
      their depth, worst first. Counts are taken as people, so a weighted sample looks larger than it is.
    data_tests:
      - unique_key:
          name: fct_area_heaping_key
          arguments:
            columns: [census_id, area_id, subgroup, sex]
    columns:
      - {name: census_id, data_type: varchar, description: '{{ doc("census_id") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: subgroup, data_type: varchar, description: '{{ doc("subgroup") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - name: depth
        data_type: integer
        description: >-
          The number of areas above it. Areas are ranked within one depth.
      - name: heaping_rank
        data_type: bigint
        description: >-
          1 has the most heaping. Null for an area that is too small or has no index.
      - {name: ranked_area_count, data_type: bigint, description: "The number of areas that are ranked beside it."}
      - {name: whipple, data_type: double, description: "Whipple's index."}
      - {name: whipple_rating, data_type: varchar, description: "The United Nations' wording for it."}
      - {name: myers, data_type: double, description: "Myers' index, from 0 to 180."}
      - {name: spoorenberg, data_type: double, description: "Spoorenberg's total modified Whipple index."}
      - {name: range_count, data_type: double, description: "People in the ages of Whipple's index."}
      - name: whipple_standard_error
        data_type: double
        description: >-
          How far chance alone would move Whipple's index in so many people.
      - name: is_too_small
        data_type: boolean
        description: >-
          True when they are fewer than the setting census.min_heaping_count.
      - {name: null_reason, data_type: varchar, description: '{{ doc("null_reason") }}'}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}

  - name: dim_area_boundary
    description: >-
      One row per area that has a boundary.
    data_tests:
      - unique_key:
          name: dim_area_boundary_key
          arguments:
            columns: [area_id]
    columns:
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: geometry, data_type: varchar, description: "Well-known text, in degrees of longitude and latitude."}

  - name: dim_census_area
    description: >-
      One row per census and area whose people it gives, itself or as the sum of its parts: each census's own tree, with
      everybody in it. People of unknown sex are shared out within their age, and then those of unknown age within
      their sex.
    data_tests:
      - unique_key:
          name: dim_census_area_key
          arguments:
            columns: [census_id, area_id]
    columns:
      - {name: census_id, data_type: varchar, description: '{{ doc("census_id") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: parent_id, data_type: varchar, description: "The nearest area above it that this census has."}
      - {name: top_area_id, data_type: varchar, description: "The widest such area, which may be itself."}
      - {name: depth, data_type: integer, description: "The number of such areas above it."}
      - {name: person_count, data_type: double, description: "Everybody, of known age and sex or not. Null if ages or a sex are missing."}
      - {name: male_count, data_type: double, description: "Males, with their share of the unknown."}
      - {name: female_count, data_type: double, description: "Females, with their share of the unknown."}
      - {name: not_stated_count, data_type: double, description: "Those whose age or sex is unknown."}
      - {name: remainder_count, data_type: double, description: "Those who are in none of its listed parts; 0 if it has no parts."}
      - {name: is_simulated, data_type: boolean, description: '{{ doc("is_simulated") }}'}
      - {name: is_large_enough_to_score, data_type: boolean, description: "False under 50,000 people, where chance moves the UN's joint score by many points."}

  - name: dim_area_path
    description: >-
      One row per area, with the names of the areas around it side by side, for drilling down.
    data_tests:
      - unique_key:
          name: dim_area_path_key
          arguments:
            columns: [area_id]
    columns:
      - {name: area_id, data_type: varchar, description: "The area."}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: level_name, data_type: varchar, description: '{{ doc("level_name") }}'}
      - {name: level_0_name, data_type: varchar, description: '{{ doc("level_0_name") }}'}
      - {name: level_1_name, data_type: varchar, description: '{{ doc("level_1_name") }}'}
      - {name: level_2_name, data_type: varchar, description: '{{ doc("level_2_name") }}'}
      - {name: level_3_name, data_type: varchar, description: '{{ doc("level_3_name") }}'}
      - {name: depth, data_type: integer, description: "0 for the widest area."}
