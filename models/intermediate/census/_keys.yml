models:
  - name: int_geography__areas
    data_tests:
      - unique_key: {arguments: {columns: [area_id]}}
  - name: int_geography__ancestry
    data_tests:
      - unique_key: {arguments: {columns: [area_id, ancestor_id]}}
  - name: int_population__size
    data_tests:
      - unique_key: {arguments: {columns: [is_large]}}
  - name: int_population__shapes
    data_tests:
      - unique_key: {arguments: {columns: [census_id, area_id, subgroup, sex]}}
  - name: int_population__mended
    data_tests:
      - unique_key: {arguments: {columns: [census_id, area_id, subgroup, sex, age_start]}}
  - name: int_population__given
    data_tests:
      - unique_key: {arguments: {columns: [census_id, area_id, subgroup, sex, age_start]}}
  - name: int_population__members
    data_tests:
      - unique_key: {arguments: {columns: [series_id, given_area_id, given_subgroup, given_sex]}}
  - name: int_population__ages
    data_tests:
      - unique_key: {arguments: {columns: [series_id, age_start]}}
  - name: int_population__series
    data_tests:
      - unique_key: {arguments: {columns: [census_id, area_id, subgroup, sex]}}
  - name: int_population__places
    data_tests:
      - unique_key: {arguments: {columns: [census_id, area_id, subgroup]}}
  - name: int_population__five_year_groups
    data_tests:
      - unique_key: {arguments: {columns: [series_id, age_start]}}
  - name: int_smoothing__reported
    data_tests:
      - unique_key: {arguments: {columns: [series_id]}}
  - name: int_smoothing__smoothed
    data_tests:
      - unique_key: {arguments: {columns: [series_id, method]}}
  - name: int_smoothing__series
    data_tests:
      - unique_key: {arguments: {columns: [series_id, method]}}
  - name: int_smoothing__groups
    data_tests:
      - unique_key: {arguments: {columns: [series_id, method, age_start]}}
  - name: int_graduation__groups
    data_tests:
      - unique_key: {arguments: {columns: [series_id, base]}}
  - name: int_graduation__single_ages
    data_tests:
      - unique_key: {arguments: {columns: [series_id, base, method]}}
  - name: int_heaping__ranges
    data_tests:
      - unique_key: {arguments: {columns: [series_id, index_name]}}
  - name: int_heaping__whipple
    data_tests:
      - unique_key: {arguments: {columns: [series_id, index_name]}}
  - name: int_heaping__digit_sums
    data_tests:
      - unique_key: {arguments: {columns: [census_id, area_id, subgroup, sex, index_name, digit]}}
  - name: int_heaping__myers
    data_tests:
      - unique_key: {arguments: {columns: [census_id, area_id, subgroup, sex, index_name, digit]}}
  - name: int_heaping__bachi
    data_tests:
      - unique_key: {arguments: {columns: [series_id, digit]}}
  - name: int_heaping__indices
    data_tests:
      - unique_key: {arguments: {columns: [census_id, area_id, subgroup, sex, index_name]}}
  - name: int_accuracy__age_ratios
    data_tests:
      - unique_key: {arguments: {columns: [place_id, sex, method, age_start]}}
  - name: int_accuracy__sex_ratios
    data_tests:
      - unique_key: {arguments: {columns: [place_id, method, age_start]}}
  - name: int_accuracy__ranges
    data_tests:
      - unique_key: {arguments: {columns: [place_id, purpose, method, age_from]}}
  - name: int_accuracy__scores
    data_tests:
      - unique_key: {arguments: {columns: [place_id, purpose, method, age_from, sex, index_name]}}
  - name: int_intercensal__pairs
    data_tests:
      - unique_key: {arguments: {columns: [first_unit_id]}}
  - name: int_intercensal__groups
    data_tests:
      - unique_key: {arguments: {columns: [first_unit_id, age_start]}}
  - name: int_geography__census_areas
    data_tests:
      - unique_key: {arguments: {columns: [census_id, area_id]}}
  - name: int_heaping__noumbissi
    data_tests:
      - unique_key: {arguments: {columns: [series_id, digit]}}
  - name: int_intercensal__crosswalk
    data_tests:
      - unique_key: {arguments: {columns: [census_id, area_id, common_area_id]}}
  - name: int_intercensal__members
    data_tests:
      - unique_key: {arguments: {columns: [unit_id, series_id]}}
  - name: int_intercensal__units
    data_tests:
      - unique_key: {arguments: {columns: [unit_id]}}
  - name: int_population__finest_areas
    data_tests:
      - unique_key: {arguments: {columns: [census_id, area_id]}}
