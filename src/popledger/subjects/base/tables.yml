- id: base-steps
  title: From the census to the adjusted base
  reading: Each step for the areas at the top. Every area is in the mart `fct_base_steps`.
  findings: [adjusted_base]
  retold: [Step, Why]
  decimals: 0
  sql: |
    select area_name as "Area", census_name as "Census", replace(step, '_', ' ') as "Step", method as label, reason as "Why",
        from_count as "From", to_count as "To", moved_count as "Moved between ages", census_id, area_id,
        steps.is_simulated
    from fct_base_steps as steps
    semi join (from dim_census_area where depth = 0) using (census_id, area_id)
    inner join dim_area using (area_id)
    inner join dim_census using (census_id)
    where step != 'parent'
    order by census_date desc, census_id, area_name, area_id, step_number
  label: Method
