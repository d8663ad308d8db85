models:
  - name: int_population__input_series
    description: >-
      Grain: census, area, subgroup and sex, as given. Most need no mending, which is far quicker to tell than to do.
    data_tests:
      - unique_key: {arguments: {columns: [census_id, area_id, subgroup, sex]}}
  - name: int_population__filled_series
    description: >-
      Grain: census, area, subgroup, sex and age group of the series that have a gap, an overlap or a negative count.
    data_tests:
      - unique_key: {arguments: {columns: [census_id, area_id, subgroup, sex, age_start]}}
  - name: int_population__input_ages
    description: >-
      Grain: census, area, subgroup, sex and age group, as given, with a row for every age up to the last.
    data_tests:
      - unique_key: {arguments: {columns: [census_id, area_id, subgroup, sex, age_start]}}
  - name: int_population__own_parts
    description: >-
      Grain: census, area, subgroup and sex, and each input series of the same area that adds to it. Males and females
      add to `both`, in place of a count given for both sexes. Urban and rural add to `all`, unless that is given.
    data_tests:
      - unique_key: {arguments: {columns: [census_id, area_id, subgroup, sex, given_subgroup, given_sex]}}
  - name: int_population__counted_areas
    description: >-
      Grain: census, subgroup, sex and area whose own counts are used. That is every area with counts, except a parent
      that is given only as a total while all of its smallest areas have ages.
    data_tests:
      - unique_key: {arguments: {columns: [census_id, subgroup, sex, area_id]}}
  - name: int_population__area_parts
    description: >-
      Grain: census, subgroup, sex and area, and each counted area that adds to it. A counted area is its own only part.
      Any other is the sum of the widest counted areas inside it, and has no row unless they cover it completely.
    data_tests:
      - unique_key: {arguments: {columns: [census_id, subgroup, sex, area_id, given_area_id]}}
  - name: int_population__series_parts
    description: >-
      Grain: series, and each input series that adds to it. A series is a census, area, subgroup and sex, and a
      population is a series without its sex. Both get their integer keys here.
    data_tests:
      - unique_key: {arguments: {columns: [series_id, given_area_id, given_subgroup, given_sex]}}
  - name: int_population__ages
    description: >-
      Grain: series and age group, at the finest ages that all of its members allow.
    data_tests:
      - unique_key: {arguments: {columns: [series_id, age_start]}}
  - name: int_population__series
    description: >-
      Grain: series, with its total and how far its ages reach.
    data_tests:
      - unique_key: {arguments: {columns: [census_id, area_id, subgroup, sex]}}
  - name: int_population__totals
    description: >-
      Grain: population, which is a census, area and subgroup, with its totals by sex.
    data_tests:
      - unique_key: {arguments: {columns: [census_id, area_id, subgroup]}}
  - name: int_population__five_year_groups
    description: >-
      Grain: series and five-year group. Ages that cannot be grouped so make the open group.
    data_tests:
      - unique_key: {arguments: {columns: [series_id, age_start]}}
  - name: int_population__finest_areas
    description: >-
      Grain: census and area. The smallest areas that hold each person once, and lose no ages or sexes of a parent.
    data_tests:
      - unique_key: {arguments: {columns: [census_id, area_id]}}
  - name: int_population__given_totals
    description: >-
      Grain: census and area with rows in the input. Everybody whom they count, which is null where they are only of
      some subgroup; and the total that the file prints, and what its figures are rounded to.
    data_tests:
      - unique_key: {arguments: {columns: [census_id, area_id]}}
  - name: int_population__shared_out
    description: >-
      Grain: series and age group of the males and females of each area that has people of unknown age or sex, with
      those shared out in proportion.
    data_tests:
      - unique_key: {arguments: {columns: [series_id, age_start]}}

  - name: int_population__everybody
    description: >-
      Grain: census, area and sex.
    data_tests:
      - unique_key: {arguments: {columns: [census_id, area_id, sex]}}
