# The row of figures that opens the report. Each is of the census and area of a finding, and is left out with it.
# `findings` are those of the one area at the top, and `years` names each census by its year.

- label: "People, {year}"
  figure: "{count:,.0f}"
  detail: "{ratio:.1f} males per 100 females"
  sql: |
    select census_year as year, everybody.person_count as count, sex_ratio as ratio, totals.is_simulated
    from findings
    inner join fct_population_totals as totals using (census_id, area_id)
    inner join dim_census_area as everybody using (census_id, area_id)
    inner join years using (census_id)
    where finding_id = 'population' and subgroup = 'all'

- label: Growth a year
  figure: "{pct:.1f}%"
  detail: "{first} to {last}"
  sql: |
    select growth_pct as pct, earlier.census_year as first, later.census_year as last, changes.is_simulated
    from findings
    inner join fct_intercensal_change as changes
        on findings.census_id = changes.second_census_id and findings.area_id = changes.area_id
    inner join years as earlier on changes.first_census_id = earlier.census_id
    inner join years as later on changes.second_census_id = later.census_id
    where finding_id = 'population' and variant = 'textbook' and subgroup = 'all' and sex = 'both'
        and growth_pct is not null and flag is null

- label: "{index:word}, {year}"
  figure: "{value:.0f}"
  detail: "{rating:word}"
  sql: |
    select if(index_name = 'whipple', 'Whipple''s index', 'Joint score') as index, census_year as year, value, rating,
        indices.is_simulated
    from findings
    inner join fct_age_indices as indices using (census_id, area_id)
    inner join years using (census_id)
    where (finding_id, index_name) in (('age_heaping', 'whipple'), ('age_accuracy', 'un_joint_score'))
        and subgroup = 'all' and sex = 'both' and is_default_range
    order by index_name desc

- label: "Projected, {year}"
  figure: "{count:,.0f}"
  detail: "{name}"
  sql: |
    select year, round(value, if(value >= 1e5, -3, 0)) as count, scenario_name as name, scenarios.is_simulated
    from (from dim_scenario where is_default) as scenarios
    semi join (from findings where finding_id = 'projection') using (census_id, area_id)
    inner join fct_projection_indicators using (scenario_id, area_id)
    where indicator_name = 'person_count' and sex = 'both'
    order by year desc limit 1

- label: "Residents, {month:month}"
  figure: "{count:,.0f}"
  detail: from call records
  sql: |
    select month, round(resident_count, if(resident_count >= 1e5, -3, 0)) as count, is_simulated
    from fct_residents
    semi join (from findings where finding_id = 'residents') using (area_id)
    -- A simulation's figure does not stand beside those of a real census.
    where resident_count is not null and not (is_simulated and exists (from dim_census where not is_simulated))
    order by month desc limit 1
