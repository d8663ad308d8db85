- id: area-rates
  title: Where each area's rates come from
  reading: >-
    For the scenarios on `own_rates`, with the rates of the first projected year. `fct_area_projection_rates` has every
    year.
  label: Areas by
  decimals: 1
  decimals_of: {TFR: 2, Net migrants: 0}
  worded: [Fertility from, Mortality from, Net migrants from, Their ages from]
  sql: |
    select area_name as "Area", scenario_name as "Scenario", method as label,
        tfr as "TFR", fertility_source as "Fertility from",
        e0_male as "e0, males", e0_female as "e0, females", mortality_source as "Mortality from",
        net_internal_count + net_international_count as "Net migrants", migration_source as "Net migrants from",
        nullif(migrant_ages_source, migration_source) as "Their ages from", areas.is_simulated
    from dim_projected_area as areas
    inner join dim_area using (area_id)
    inner join (
        select scenario_id, scenario_name, is_default, base_year + 1 as year from dim_scenario
        where subnational_method = 'own_rates'
    ) using (scenario_id)
    left join fct_area_projection_rates using (scenario_id, area_id, year)
    left join (from fct_area_projection_components where sex = 'both') using (scenario_id, area_id, year)
    order by not is_default, depth, scenario_name, area_name, area_id
