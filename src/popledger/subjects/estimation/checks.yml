# Checks on the rates that are estimated from a census.

- name: blank_parities_are_understood
  table: fct_mean_parities
  severity: warning
  expected: Women whose parity is not stated are under 2%, or rise in step with the childless.
  advice: They are taken as childless, which makes parities too low if they are not. estimation.el_badry_ages can leave odd groups out of the fit.
  column: treatment
  expect: in_set
  among: [corrected, not_needed, no_parities, ages_missing]
  query: select distinct census_id, area_id, treatment from fct_mean_parities

- name: estimates_can_be_made
  table: fct_fertility_estimates
  severity: warning
  expected: Every area that has the data of a method has its estimate.
  advice: >-
    These are null, for the reason shown. Deaths need two censuses with the same area_id. Women come from `population`,
    by the same census_id and area_id, unless mothers has woman_count.
  column: null_reason
  expect: "null"
  query: |
    with estimates as (
        select census_id, area_id, method, null_reason from fct_fertility_estimates
        union all
        select census_id, area_id, 'brass_' || family, null_reason from fct_under_five_mortality
        union all
        select second_census_id, area_id, method || ', ' || sex, null_reason from fct_death_completeness
        -- Totals of deaths serve the yearly estimates, and are no data of these methods.
        where exists (from popledger_inputs.deaths where age != '0+')
        union all
        select distinct census_id, area_id, 'deaths', 'no_pair_of_censuses' from popledger_inputs.deaths
        anti join fct_death_completeness using (area_id)
        where census_id is not null or area_id not in (select area_id from fct_vital_rates where value is not null)
    )
    select * from estimates order by all
