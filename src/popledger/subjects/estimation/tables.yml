- id: child-mortality
  title: Child mortality beside the UN's
  reading: >-
    Deaths per 1,000 births, by Brass's method, under each family of model life tables. A census often misses children
    who died. The UN's figure is for the whole country.
  findings: [child_mortality]
  label: Family
  retold: [Refers to]
  decimals: 1
  sql: |
    select area_name as "Area", census_name as "Census", family as label,
        format('{:.1f}', reference_year) as "Refers to", imr_per_1000 as "Infant", u5mr_per_1000 as "Under five",
        un_u5mr_per_1000 as "Under five, UN", coalesce(flag, null_reason) as flags,
        census_id, area_id, estimates.is_simulated
    from fct_under_five_mortality as estimates inner join dim_area using (area_id) inner join dim_census using (census_id)
    order by depth, census_date desc, area_name, area_id, family

- id: fertility
  title: Fertility beside the UN's
  reading: Children per woman, as reported and as each method corrects it. The UN's figure is for the whole country.
  findings: [fertility]
  label: Method
  decimals: 2
  sql: |
    select area_name as "Area", census_name as "Census", method as label, tfr as "Estimate", reported_tfr as "Reported",
        un_tfr as "UN", coalesce(flag, null_reason) as flags, census_id, area_id, estimates.is_simulated
    from fct_fertility_estimates as estimates inner join dim_area using (area_id) inner join dim_census using (census_id)
    where method != 'reported'
    order by depth, census_date desc, area_name, area_id, method

- id: deaths
  title: Completeness of reported deaths
  reading: The share of adults' deaths between two censuses that were reported. Migration disturbs every method.
  label: Method
  retold: [Sex]
  decimals: 0
  sql: |
    select area_name as "Area", census_name as "Up to", sex as "Sex", method as label, completeness_pct as "Complete, %",
        coalesce(flag, null_reason) as flags, estimates.is_simulated
    from fct_death_completeness as estimates
    inner join dim_area using (area_id)
    inner join dim_census on second_census_id = census_id
    order by depth, census_date desc, area_name, area_id, sex, method
