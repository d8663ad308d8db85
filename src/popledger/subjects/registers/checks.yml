# Checks on the yearly estimates and the rates from registers. The ledger accounts for their people.

- name: estimates_are_made
  table: fct_estimate_spans
  severity: warning
  expected: Every span between two censuses has estimates, and so has the time after the last if the registers go on.
  advice: Give a `crosswalk` where boundaries changed, a date to each census, and every age and both sexes. After the last
    census, an incomplete register gives no estimates; project instead.
  column: null_reason
  expect: "null"
  query: |
    select area_id, first_census_id, second_census_id, null_reason
    from fct_estimate_spans
    where null_reason is distinct from 'no_registers'

- name: registers_find_their_areas
  table: fct_estimate_spans
  severity: warning
  expected: The events of every area and year of a register add to some area of a census.
  advice: These are in no estimate and no rate. Correct the name, or give the area's population. A year needs both sexes and
    all ages, and moves need both directions.
  column: unused_count
  max: 0
  query: |
    with used as (select distinct register, year, source_id as area_id, true as is_used from int_registers__sources)
    select register, area_id, min(year) filter (is_used is null) as first_year, max(year) filter (is_used is null) as last_year,
        sum(if(is_used, 0, whole_count)) as unused_count
    from int_registers__series
    left join used using (register, year, area_id)
    where not exists (from int_settings__values where setting = 'estimates' and value = 'false')
    group by register, area_id
    order by unused_count desc, register, area_id

- name: registers_cover_their_spans
  table: fct_estimate_spans
  severity: warning
  expected: A register that has some years between two censuses has them all, but for a year at either end.
  advice: It is not used in these estimates, as it would bend the years that it lacks. Add those years.
  column: unused_register
  expect: "null"
  query: |
    select distinct area_id, first_census_id, second_census_id,
        case when if(register = 'births', birth_source, if(register = 'deaths', death_source, move_source)) != 'register'
            then register end as unused_register
    from fct_estimate_spans
    inner join int_registers__sources using (area_id)
    where basis = 'intercensal' and null_reason is null and year > year(from_date) and year < year(to_date)

- name: closure_is_small
  table: fct_estimate_spans
  severity: warning
  expected: With births, deaths and moves registered, an area of 10,000 or more misses its next census by under 15%.
  advice: The estimates meet both censuses, but the years between are unsure. Look for an incomplete register, events in
    thousands, or a change of boundaries.
  column: error_pct
  min: -15
  max: 15
  query: |
    select area_id, first_census_id, second_census_id, error_count, 100 * error_count / second_count as error_pct
    from fct_estimate_spans
    where error_meaning = 'error_of_closure' and second_count >= 10000

- name: later_estimates_have_moves
  table: fct_estimate_spans
  severity: warning
  expected: Estimates after the last census rest on registered moves.
  advice: These assume that nobody moved, and drift by the net migration of every year. Give `moves`.
  column: move_source
  expect: in_set
  among: [register]
  query: select area_id, from_date, to_date, move_source from fct_estimate_spans where basis = 'postcensal' and null_reason is null

- name: estimates_start_from_unheaped_ages
  table: fct_estimate_spans
  severity: warning
  expected: Estimates by age start from the adjusted base, or from censuses whose Whipple's index is at most 110.
  advice: "The heaps travel with their cohorts to other ages. Set `base: adjusted`."
  column: whipple_index
  max: 110
  query: |
    select distinct census_id, area_id, value as whipple_index
    from fct_estimate_spans
    inner join fct_age_indices as indices using (area_id)
    semi join (from dim_census_area where depth = 0 and person_count >= 5000) using (census_id, area_id)
    where census_id in (first_census_id, second_census_id) and open_age > 0 and not is_adjusted
        and index_name = 'whipple' and subgroup = 'all' and sex = 'both' and is_default_range

- name: censuses_are_corrected_alike
  table: fct_estimate_spans
  severity: warning
  expected: Two censuses that estimates join are both corrected for coverage, or neither is.
  advice: The correction of the one passes for growth between them. Give `coverage` for the other too, if only 0.
  column: corrected_census_count
  expect: in_set
  among: [0, 2]
  query: |
    select area_id, first_census_id, second_census_id, count_if(method != 'none')::int as corrected_census_count
    from fct_estimate_spans
    inner join fct_base_steps using (area_id)
    semi join (from dim_census_area where depth = 0) using (census_id, area_id)
    where step = 'coverage' and census_id in (first_census_id, second_census_id) and basis = 'intercensal'
    group by area_id, first_census_id, second_census_id

- name: estimates_are_not_negative
  table: fct_population_estimates
  severity: error
  expected: No estimate is negative or missing.
  advice: This is an identity of the models. Please report it.
  column: least_count
  min: 0
  query: select area_id, min(coalesce(person_count, -1)) as least_count from fct_population_estimates group by area_id

- name: areas_are_not_emptied
  table: fct_estimate_components
  severity: error
  expected: The registers never take more people from an area of 100 or more than it has.
  advice: Look for deaths or moves of a larger area, or in another unit.
  column: left_count
  min: 0
  query: |
    select area_id, to_date, from_count, birth_count, death_count, net_migrant_count,
        from_count + birth_count - death_count + net_migrant_count as left_count
    from fct_estimate_components
    where sex = 'both' and from_count >= 100 and basis = 'postcensal'

- name: registered_rates_are_usual
  table: fct_vital_rates
  severity: warning
  expected: With 50,000 person-years or more, the crude birth rate is 3 to 60 per 1,000, and the death rate 0.7 to 40.
  advice: Look for an incomplete register, events of another area or of part of a year, or counts in thousands.
  column: unusual_flag
  expect: in_set
  among: [false]
  query: |
    select area_id, year, measure, value,
        not if(measure like '%birth%', value between 3 and 60, value between 0.7 and 40) as unusual_flag
    from fct_vital_rates
    where measure like 'crude%' and sex = 'both' and exposure_count >= 50000

- name: registers_are_complete
  table: fct_vital_rates
  severity: warning
  expected: The censuses show no register of a top area to be incomplete.
  advice: Its rates are too low, and are flagged. Much immigration looks the same; if they are complete, set
    `estimates.registers` to `complete`.
  column: flag
  expect: "null"
  query: |
    select area_id, flag, min(year) as first_year, max(year) as last_year
    from fct_vital_rates
    semi join (from dim_census_area where depth = 0) using (area_id)
    group by area_id, flag
