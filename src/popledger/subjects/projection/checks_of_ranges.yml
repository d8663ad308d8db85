# Sums that are right can still be absurd. These hold projections to the ranges that are usual for populations.

- name: summed_areas_do_not_overlap
  table: fct_projection
  severity: error
  expected: The areas that are summed for a projection do not hold one another.
  advice: Their sum would count people twice. Give a table of areas with the parent_id of each.
  column: sign
  expect: "null"
  query: |
    select distinct source_file, if(is_strong, sign, null) as sign
    from int_geography__wholes left join popledger_inputs.overlaps using (area_id)
    where area_id != whole_id

- name: summed_areas_seem_apart
  table: fct_projection
  severity: warning
  expected: The areas that are summed for a projection show no sign of holding one another.
  advice: They are summed all the same. If one does hold others, give a table of areas with the parent_id of each.
  column: sign
  expect: "null"
  query: |
    select distinct source_file, if(is_strong, null, sign) as sign
    from int_geography__wholes left join popledger_inputs.overlaps using (area_id)
    where area_id != whole_id

# Censuses seldom miss a tenth of the people, and the UN's total here may be a twentieth out.
- name: bases_are_near_the_un
  table: fct_projection
  severity: warning
  expected: A census that takes the UN's migrants has 85% to 115% of the people that the UN's figures give the country.
  advice: Look for an area that is missing or counted twice. The UN's total here is a rough one, carried from 2020.
  column: pct_of_un
  min: 85
  max: 115
  query: |
    select scenario_id, person_count, round(un_person_count, -3) as un_total, 100 * person_count / un_person_count as pct_of_un
    from int_projection__un_users where takes_migrants

# Chance moves the gap between the sexes by the root of their sum, and hardly ever by five times that.
- name: projected_sex_ratios_are_usual
  table: fct_projection
  severity: warning
  expected: Under 15, at 15-39 and at 40-64, a projected area has 50 to 200 males per 100 females, or is too small to tell.
  advice: These figures are used. An area that begins so keeps much of its balance at these ages for the whole projection,
    which suits a barracks or a mine, but not a passing camp.
  column: likely_cause
  expect: "null"
  query: |
    with bands as (
        select
            scenario_id, area_id, year, if(age_start < 15, '0-14', if(age_start < 40, '15-39', '40-64')) as ages,
            sum(person_count) filter (where sex = 'male') as males, sum(person_count) filter (where sex = 'female') as females,
            males not between females / 2 and 2 * females and abs(males - females) > 5 * sqrt(males + females) as is_unusual
        from fct_projection
        where sex != 'both' and age_start + age_width <= 65
        group by all
    )
    select
        scenario_id, area_id, year, ages, round(males) as males, round(females) as females,
        case when is_unusual then if(
            year = min(year) over area, 'its census is so, as that of a camp or of labour migration is', 'its migrants or its ageing'
        ) end as likely_cause
    from bands
    window area as (partition by scenario_id, area_id)
    qualify row_number() over (area order by not is_unusual, year, abs(males - females) desc) = 1
    order by abs(males - females) / (males + females) desc, scenario_id, area_id

- name: projected_growth_is_usual
  table: fct_projection
  severity: warning
  expected: A projected area of 10,000 people or more changes by -5% to 10% a year, as it does between censuses.
  advice: For a whole scenario, look at its migrants. For one area, look at its weights, or for a change of boundaries in its trend.
  column: growth_pct
  min: -5
  max: 10
  query: |
    with yearly as (
        select
            scenario_id, area_id, year, value as people,
            100 * ln(nullif(value, 0) / nullif(lag(value) over by_year, 0)) / (year - lag(year) over by_year) as growth_pct
        from fct_projection_indicators
        where indicator_name = 'person_count' and sex = 'both'
        window by_year as (partition by scenario_id, area_id order by year)
        qualify greatest(value, lag(value) over by_year) >= 10000
    )
    select * from yearly
    qualify row_number() over (partition by scenario_id, area_id order by growth_pct between -5 and 10, year) = 1
    order by scenario_id, area_id

# The regions of one country seldom lie ten years from it.
- name: projected_life_expectancy_is_usual
  table: fct_projection_life_tables
  severity: warning
  expected: A scenario's life expectancy is 25 to 100, and begins within ten years of the UN's for the country, if one is set.
  advice: Check its life table and what it assumes. An estimate from a census that missed dead children gives too long a life.
  column: unusual_flag
  expect: in_set
  among: [false]
  query: |
    select
        scenario_id, tables.year, tables.sex, ex as e0, un.value as un_e0,
        ex not between 25 and 100 or coalesce(tables.year = base_year and abs(ex - un.value) > 10, false) as unusual_flag
    from fct_projection_life_tables as tables
    inner join dim_scenario using (scenario_id)
    left join int_reference__un_figures as un on un.measure = 'e0_' || tables.sex and un.year = tables.year::varchar
    where age_start = 0
    order by scenario_id, tables.year, tables.sex

# A cohort of half the size of the one that it replaces takes a tenth from a five-year group.
- name: bases_agree_with_their_rates
  table: fct_projection
  severity: warning
  expected: In the first projected year, those under 5 and those of 80 and over change by -10% to 15%.
  advice: The base and the rates disagree, so the first years will move sharply. At the oldest ages, the census has
    probably overstated ages; take the oldest from a corrected table, or give a life table that suits it. Under 5, it
    has probably missed children, or the TFR is wrong.
  column: change_pct
  min: -10
  max: 15
  query: |
    select
        scenario_id, if(age_start < 5, '0-4', least(open_age, 80) || '+') as ages,
        sum(person_count) filter (where year = base_year) as at_census,
        sum(person_count) filter (where year > base_year) as a_year_later,
        100 * a_year_later / at_census - 100 as change_pct
    from fct_projection inner join dim_scenario using (scenario_id, area_id)
    where not is_given and sex = 'both' and year <= base_year + 1 and (age_start < 5 or age_start >= least(open_age, 80))
    group by all
    having at_census >= 1000
    order by scenario_id, ages
