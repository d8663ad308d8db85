- says: >-
    No date was given for {}: taken as 1 July of the year in the identifier.
  query: |
    select census_id from marts.dim_census where is_date_assumed
- says: >-
    No date is known for {}, so no intercensal method uses it. Add it to censuses.
  query: |
    select census_id from marts.dim_census where census_date is null
- says: >-
    People of unknown age or sex in {} are in fct_population_not_stated. The census's other tables by age and sex
    leave them out, and a projection shares them among the others.
  query: |
    select distinct census_id from marts.fct_population_not_stated where person_count > 0
- says: >-
    The censuses {} are simulated, and say nothing about real people.
  query: |
    select census_id from marts.dim_census where is_simulated
