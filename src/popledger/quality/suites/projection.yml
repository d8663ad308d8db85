# Checks on the projection marts. A gap is in people unless the check says otherwise.

- name: scenarios_are_projected
  severity: error
  expected: Every scenario has a projection.
  advice: Its census needs a date, in censuses or as a year in its identifier, no later than end_year.
  column: projected_years
  min: 1
  query: |
    select source_file, source_row, scenario_id, census_id, end_year, coalesce(years, 0) as projected_years
    from popledger_inputs.scenarios
    left join (select scenario_id, count(distinct year) as years from fct_projection group by all) using (scenario_id)

- name: projections_start_from_their_base
  severity: error
  expected: In its base year a projection has as many males and females as its base.
  advice: This is an identity of the models. Please report it.
  column: gap
  max: 0.001
  query: |
    with bases as (select scenario_id, sex, sum(person_count) as base_count from int_projection__base group by all)
    select scenario_id, sex, base_count, sum(person_count) as projected, abs(projected - base_count) as gap
    from fct_projection
    inner join dim_scenario using (scenario_id, area_id)
    inner join bases using (scenario_id, sex)
    where year = base_year
    group by scenario_id, sex, base_count

- name: projections_balance
  severity: error
  expected: Each year's people are last year's, plus births, less deaths, plus migrants.
  advice: This is an identity of the models. Please report it.
  column: gap
  max: 0.001
  query: |
    with totals as (select scenario_id, year, area_id, sex, sum(person_count) as people from fct_projection group by all)
    select
        scenario_id, year, sex, people,
        lag(people) over (partition by scenario_id, sex order by year) + birth_count - death_count + net_migrant_count
            as accounted,
        abs(people - accounted) as gap
    from fct_projection_components
    inner join totals using (scenario_id, year, area_id, sex)
    inner join dim_scenario using (scenario_id, area_id)
    where not is_given

- name: projected_areas_add_to_their_parent
  severity: error
  expected: Projected areas add to their parent in every year, sex and age group, and none is negative.
  advice: This is an identity of the models. Please report it.
  column: gap
  max: 0.001
  query: |
    with children as (
        select scenario_id, year, parent_id as area_id, sex, age_start, sum(abs(person_count)) as children
        from fct_projection inner join dim_area using (area_id)
        group by all
    )
    select scenario_id, year, area_id, max(abs(children - person_count)) as gap
    from fct_projection inner join children using (scenario_id, year, area_id, sex, age_start)
    group by all

- name: projections_reach_the_areas_counted
  severity: warning
  expected: Every area that the base census counts inside a scenario's area is projected.
  advice: Areas are projected only when all their siblings have complete counts. Add the missing ones, or set subnational_method to none.
  column: left_out_flag
  max: 0
  query: |
    select
        scenario_id, below.area_id,
        cast((scenario_id, below.area_id) not in (select distinct (scenario_id, area_id) from fct_projection) as integer)
            as left_out_flag
    from dim_scenario
    inner join int_geography__ancestry as below on dim_scenario.area_id = below.ancestor_id
    inner join fct_population_totals as counted
        on dim_scenario.census_id = counted.census_id and below.area_id = counted.area_id and subgroup = 'all'
    where subnational_method != 'none' and distance > 0

- name: assumptions_are_met
  severity: error
  expected: The rates of each year give the assumed TFR, mean age of childbearing, e0, IMR and U5MR, to a millionth.
  advice: This is an identity of the models. Please report it.
  column: gap
  max: 0.000001
  query: |
    select scenario_id, year, measure, assumed.value as assumed, met.value as met, abs(met.value - assumed.value) as gap
    from fct_projection_assumptions as assumed
    inner join fct_projection_indicators as met using (scenario_id, year)
    inner join dim_scenario using (scenario_id, area_id)
    where not is_given and measure = concat_ws('_', indicator_name, nullif(sex, 'both'))
        and indicator_name in ('tfr', 'mean_age_of_childbearing', 'e0', 'imr_per_1000', 'u5mr_per_1000')

- name: emigrants_are_there_to_leave
  severity: warning
  expected: No age has fewer people than the emigrants assumed for it.
  advice: Fewer left than was assumed, so that no count went below zero. Check net_migration, which is people a year.
  column: capped_flag
  max: 0
  query: |
    select scenario_id, year, net_migrant_count, cast(is_migration_capped as integer) as capped_flag
    from fct_projection_components
    inner join dim_scenario using (scenario_id)
    where sex = 'both' and not is_closed

- name: areas_use_the_method_asked_for
  severity: warning
  expected: Areas are projected by their scenario's subnational_method.
  advice: Trends need every sibling at the census before, and cohort change needs them there by sex and age. These fell back on a simpler method.
  column: fallback_flag
  max: 0
  query: |
    select
        scenario_id, parent_id, subnational_method, method,
        cast(method != subnational_method and (depth = 1 or subnational_method != 'given_shares') as integer)
            as fallback_flag
    from int_projection__area_members
    group by all

- name: urban_growth_difference_is_known
  severity: error
  expected: A scenario with the growth-difference method has an urban share and a growth difference.
  advice: Give urban and rural counts at its census and the one before, or assume urban_pct and urban_growth_difference_pct.
  column: projected_years
  min: 1
  query: |
    select scenario_id, count(year) as projected_years
    from dim_scenario left join fct_projection_localities using (scenario_id)
    where urban_method = 'growth_difference'
    group by all
