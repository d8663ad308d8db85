- id: closure
  title: From one census to the next
  reading: What the estimates of the widest areas rest on, and what that leaves unexplained. Every area is in `fct_estimate_spans`.
  label: It is
  decimals: 0
  sql: |
    select area_name as "Area", from_date::varchar as "From", to_date::varchar as "To", first_count as "First count",
        birth_count as "Births", death_count as "Deaths", net_migrant_count as "Net moves", error_count as "Difference",
        error_meaning as label, second_count as "Second count", null_reason as flags, spans.is_simulated
    from fct_estimate_spans as spans
    left join (
        select area_id, first_census_id, sum(birth_count) as birth_count, sum(death_count) as death_count,
            sum(net_migrant_count) as net_migrant_count
        from fct_estimate_components where sex = 'both' group by all
    ) using (area_id, first_census_id)
    inner join dim_area using (area_id)
    where basis = 'intercensal' and depth <= 1
    order by depth, from_date desc, area_name, area_id
