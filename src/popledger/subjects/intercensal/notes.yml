- says: >-
    These are too near in time to be two censuses, so no growth is given between them: {}. The setting
    census.min_interval_months says how near.
  query: |
    with dated as (from marts.dim_census_area inner join marts.dim_census using (census_id) where depth = 0)
    select distinct format('{} and then {}', earlier.census_name, later.census_name)
    from dated as earlier inner join dated as later using (comparison_set, area_id)
    where (earlier.census_date, earlier.census_id) < (later.census_date, later.census_id)
        and datesub('month', earlier.census_date, later.census_date) < (
            select value::int from popledger_steps.int_settings__values where setting = 'census.min_interval_months'
        )
        and earlier.census_id not in (select first_census_id from popledger_steps.int_intercensal__pairs)
