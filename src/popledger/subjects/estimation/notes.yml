- says: >-
    These estimates are more than a quarter from the UN's, as when a census misses births or dead children: {}.
  query: |
    select format('under-five mortality in {}', census_name)
    from marts.fct_under_five_mortality inner join marts.dim_census using (census_id)
    where contains(flag, 'far_from_un')
    union
    select format('fertility in {}', census_name)
    from marts.fct_fertility_estimates inner join marts.dim_census using (census_id)
    where contains(flag, 'far_from_un')
