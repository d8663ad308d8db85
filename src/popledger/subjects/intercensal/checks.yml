# Checks on the comparison of censuses.

- name: growth_is_plausible
  table: fct_intercensal_change
  severity: warning
  expected: Between censuses, an area of 10,000 people or more changes by -5% to 10% a year.
  advice: Look for a change of boundaries, a wrong census date, or counts in thousands.
  column: growth_pct
  min: -5
  max: 10
  query: |
    select first_census_id, second_census_id, area_id, first_count, second_count, growth_pct
    from fct_intercensal_change
    where variant = 'textbook' and subgroup = 'all' and sex = 'both' and greatest(first_count, second_count) >= 10000

- name: boundaries_are_unchanged
  table: fct_intercensal_change
  severity: warning
  expected: Two censuses that are compared have the same areas, or a crosswalk between them.
  advice: The growth, survival and migration of the areas beside these may be a change of boundaries. Their growth is
    flagged, and is no trend for a projection. Give a `crosswalk`.
  column: in_only_one_census
  expect: "null"
  query: |
    select distinct first_census_id, second_census_id, parent_id as parent_area_id, changed_areas as in_only_one_census
    from int_intercensal__pairs inner join dim_area using (area_id)
    order by all

- name: crosswalks_find_their_areas
  table: fct_intercensal_change
  severity: warning
  expected: The crosswalk applies to a census, and that census has every area that it lists.
  advice: A common area with a part missing is left out of the intercensal marts. Correct the name, or give census_id.
  column: found_area_id
  expect: not_null
  query: |
    with held as (
        select census_id, area_id from int_population__series
        union
        select census_id, unnest([area_id, birth_area_id]) from fct_lifetime_streams
    )
    select
        source_file, source_row, applied.census_id, given.area_id,
        held.area_id as found_area_id
    from popledger_inputs.crosswalk as given
    left join int_intercensal__crosswalk as applied
        on given.area_id = applied.area_id and given.common_area_id = applied.common_area_id
        and coalesce(given.census_id = applied.census_id, true)
    left join held on applied.census_id = held.census_id and applied.area_id = held.area_id
