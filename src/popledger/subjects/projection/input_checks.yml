- name: base_totals_agree
  table: scenarios
  severity: error
  expected: A scenario's base_total is the sum of its totals for the sexes, within a person, or more than the one given.
  advice: They cannot all be met. Correct one, or leave base_total blank.
  column: conflict_flag
  expect: in_set
  among: [false]
  query: |
    select
        source_file, source_row, scenario_id, base_total, base_male_total, base_female_total,
        (coalesce(
            abs(base_male_total + base_female_total - base_total) > 1,
            coalesce(base_male_total, base_female_total) >= base_total,
            false
        )) as conflict_flag
    from popledger_inputs.scenarios

- name: life_expectancy_is_within_its_family
  table: assumptions
  severity: error
  expected: A scenario on a model family of the folder's own assumes an e0 within a year of the family's levels.
  advice: Correct it, or give a life table of your own as the standard.
  column: outside_flag
  expect: in_set
  among: [false]
  query: |
    with families as (
        select family as life_table_id, min(e0) as lowest, max(e0) as highest from popledger_inputs.model_life_tables
        where family not in (select life_table_id from popledger_inputs.life_tables)
        group by all
    )
    select
        assumed.source_file, assumed.source_row, scenarios.scenario_id, life_table_id, measure, value, lowest, highest,
        value not between lowest - 1 and highest + 1 as outside_flag
    from popledger_inputs.scenarios
    inner join families using (life_table_id)
    inner join popledger_inputs.assumptions as assumed on scenarios.scenario_id = assumed.scenario_id
    where measure in ('e0', 'e0_male', 'e0_female') and coalesce(cast(left(year, 4) as integer), 0) <= end_year

- name: scenarios_name_a_census
  table: scenarios
  severity: error
  expected: The census that a scenario starts from is in population.
  advice: Write one of the known names, or add that census's counts.
  column: census_id
  expect: in_set
  among: select distinct census_id from popledger_inputs.population
  query: |
    with known as (select distinct census_id from popledger_inputs.population)
    select
        source_file, source_row, scenario_id, census_id,
        (select coalesce(array_to_string(list(census_id order by census_id)[:20], ' | '), 'none') from known) as known_names
    from popledger_inputs.scenarios
    anti join popledger_inputs.given_projections using (scenario_id)

- name: scenarios_name_an_area
  table: scenarios
  severity: error
  expected: The area that a scenario projects is one that its census counts, or holds some that it counts.
  advice: Write one of the known names, of which the widest are shown. `Total` is the sum of them all, where no area has that name.
  column: unknown_flag
  expect: in_set
  among: [false]
  query: |
    with recursive known as (
        select distinct census_id, area_id from popledger_inputs.population
        semi join popledger_inputs.scenarios using (census_id)
        union
        select census_id, parent_id from known inner join popledger_inputs.areas using (area_id) where parent_id is not null
    ),
    offered as (
        select census_id, array_to_string(list(area_id order by parent_id is not null, area_id)[:20], ' | ') as known_names
        from known left join popledger_inputs.areas using (area_id)
        group by census_id
    )
    select
        source_file, source_row, scenario_id, census_id, area_id, known_names,
        (census_id, area_id) not in (select (census_id, area_id) from known) as unknown_flag
    from popledger_inputs.scenarios
    inner join offered using (census_id)
    anti join popledger_inputs.given_projections using (scenario_id)
    -- Whether these stand for the sum of the areas is for the models to say.
    where area_id != 'Total' and not exists (
        from popledger_inputs.settings
        where setting = 'country' and (lower(value) = lower(area_id) or regexp_full_match(area_id, '[A-Z]{3}'))
    )

- name: scenarios_name_their_rates
  table: scenarios
  severity: error
  expected: A scenario names its life table and its fertility rates, if the folder has several of the kind.
  advice: Write one of the known names in that column of scenarios.
  column: unnamed_flag
  expect: in_set
  among: [false]
  query: |
    with kinds as (
        select 'life_table_id' as blank_column, list(distinct life_table_id order by life_table_id) as names
        from popledger_inputs.life_tables
        union all
        select 'fertility_id', list(distinct fertility_id order by fertility_id) from popledger_inputs.fertility_rates
    )
    select
        source_file, source_row, scenario_id, blank_column,
        array_to_string(names[:20], ' | ') as known_names,
        (if(blank_column = 'fertility_id', fertility_id, life_table_id) is null and coalesce(len(names), 0) > 1) as unnamed_flag
    from popledger_inputs.scenarios
    cross join kinds
    anti join popledger_inputs.given_projections using (scenario_id)

- name: given_projections_have_both_sexes
  table: given_projections
  severity: warning
  expected: A given projection has males and females in each of its years.
  advice: Its rows for `both` in the marts hold only the sex that it has. Add the other.
  column: sex_count
  min: 2
  query: |
    select min(source_file) as source_file, min(source_row) as source_row, scenario_id, year, count(distinct sex) as sex_count
    from popledger_inputs.given_projections
    group by scenario_id, year
    order by scenario_id, year
