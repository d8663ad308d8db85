- says: >-
    Up to a year of the registers is missing at one end of the estimates that start from these censuses, and took the events
    of the nearest year: {}.
  query: select distinct first_census_id from marts.fct_estimate_spans where has_gap

- says: >-
    With no register of deaths and no life table, the estimates that start from these censuses give deaths the ages of a
    model life table: {}. Set `country`, or give a life table.
  query: select distinct first_census_id from marts.fct_estimate_spans where death_source = 'model_life_table'

- says: >-
    No yearly estimates were made for these areas: {}. They need two dated censuses, or else births and deaths after one.
    `fct_estimate_spans` gives each reason.
  query: |
    select area_name from marts.fct_estimate_spans inner join marts.dim_area using (area_id)
    group by area_id, area_name
    having bool_and(null_reason is not null)

- says: >-
    In the yearly estimates and the rates, these are the crosswalk's common areas, which take in others of some census: {}.
  query: |
    select distinct area_id from popledger_steps.int_estimates__members
    semi join marts.fct_estimate_components using (area_id)
    where member_id != area_id
