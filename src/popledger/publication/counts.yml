# The marts' counts, for whole_people.py to round. `figures` and `moment` say what each is of. Earlier rows are rounded
# first. A total that is more than its parts has the difference as `unknown`.

people: |
  with census as (
      select census_id, area_id, sex, sum(person_count) as person_count
      from (
          select census_id, area_id, sex, person_count from fct_population where subgroup = 'all'
          union all
          select census_id, area_id, sex, person_count from fct_population_not_stated where subgroup = 'all'
      )
      semi join censuses using (census_id)
      group by all
  ),
  by_sex as (
      select 1 as rank, 'census' as figures, census_id as moment, area_id, parent_id, sex,
          if(sex = 'both', everybody.person_count, census.person_count) as person_count
      from census inner join dim_census_area as everybody using (census_id, area_id)
      union all
      select 2, 'base', census_id, area_id, parent_id, unnest(['both', 'male', 'female']),
          unnest([base.person_count, base.male_count, base.female_count])
      from fct_base_totals as base inner join dim_census_area using (census_id, area_id) semi join censuses using (census_id)
      union all
      select 3, 'estimate', year::varchar, area_id, any_value(parent_id), sex, sum(person_count)
      from fct_population_estimates inner join dim_area using (area_id)
      group by year, area_id, sex
      union all
      select 4, 'projection', year::varchar, area_id, parent_id, sex, value
      from fct_projection_indicators
      semi join scenario using (scenario_id)
      left join dim_projected_area using (scenario_id, area_id)
      where indicator_name = 'person_count'
      union all
      select 5, 'scenario ' || scenario_id, year::varchar, area_id, null, sex, value
      from fct_projection_indicators
      semi join scenario using (area_id)
      where indicator_name = 'person_count' and sex = 'both' and year in (select year from projected_years where is_round)
      union all
      select 6, 'derived ' || series_id, year::varchar, area_id, any_value(parent_id), sex, sum(derived_count)
      from fct_derived_projections
      semi join scenario using (scenario_id)
      semi join (from projected_years where is_round) using (year)
      left join dim_projected_area using (scenario_id, area_id)
      group by series_id, year, area_id, sex
  )
  select figures, moment, area_id, any_value(parent_id) as parent_id,
      max(person_count) filter (where sex = 'both') as person_count,
      max(person_count) filter (where sex = 'male') as male, max(person_count) filter (where sex = 'female') as female
  from by_sex
  group by rank, figures, moment, area_id
  having count(person_count) filter (where sex = 'both') > 0
  order by rank, figures, moment, area_id

ages: |
  select * from (
      select 'census' as figures, census_id as moment, area_id, sex, age_start, person_count
      from fct_population semi join censuses using (census_id) where subgroup = 'all'
      union all
      select 'base', census_id, area_id, sex, age_start, person_count
      from fct_base_population semi join censuses using (census_id)
      union all
      select 'estimate', year::varchar, area_id, sex, age_start, person_count
      from fct_population_estimates
      qualify year % 5 = 0 or year in (min(year) over (), max(year) over ())
      union all
      select 'projection', year::varchar, area_id, sex, age_start, person_count
      from fct_projection semi join scenario using (scenario_id) semi join (from projected_years where is_round) using (year)
  )
  semi join wide_areas using (area_id)

# An area that has rows of one locality only is of the other for the rest.
localities: |
  with counted as (
      select census_id, area_id,
          max(person_count) filter (where subgroup = 'urban') as urban, max(person_count) filter (where subgroup = 'rural') as rural,
          max(person_count) filter (where subgroup = 'all') as stated
      from fct_population_totals semi join censuses using (census_id)
      group by all
  )
  select 'census' as figures, census_id as moment, area_id,
      coalesce(urban, stated - rural) as urban, coalesce(rural, stated - counted.urban) as rural
  from counted where coalesce(counted.urban, counted.rural) is not null
  union all
  select 'projection', year::varchar, area_id,
      max(person_count) filter (where subgroup = 'urban'), max(person_count) filter (where subgroup = 'rural')
  from (
      select scenario_id, year, area_id, subgroup, sum(person_count) as person_count from fct_area_projection_localities
      where sex = 'both'
      group by all
      union all
      select scenario_id, year, area_id, subgroup, person_count from fct_projection_localities
  )
  semi join scenario using (scenario_id)
  semi join (from projected_years where is_round) using (year)
  group by year, area_id

# From the totals of one moment to those of another. Deaths are negative.
changes: |
  with periods as (
      select year, lag(year) over (order by year) as from_year from projected_years where is_round
  ),
  estimated_years as (
      select year, reference_date, lag(year) over (order by year) as from_year, lag(reference_date) over (order by year) as from_day
      from (select distinct year, reference_date from fct_population_estimates)
  )
  select 'base' as figures, census_id as moment, 'census' as from_figures, census_id as from_moment, area_id,
      step as part, to_count - from_count as count
  from fct_base_steps semi join censuses using (census_id)
  where step in ('coverage', 'children', 'date', 'parent')
  union all
  select 'estimate', year::varchar, 'estimate', from_year::varchar, area_id, unnest(['births', 'deaths', 'moves', 'closure']),
      unnest([sum(birth_count), -sum(death_count), sum(net_migrant_count), sum(closure_count + fitted_count)])
  from fct_estimate_components inner join estimated_years on to_date > from_day and to_date <= reference_date
  semi join wide_areas using (area_id)
  where sex = 'both'
  group by year, from_year, from_day, reference_date, area_id
  having min(from_date) = from_day and max(to_date) = reference_date
  union all
  select 'projection', periods.year::varchar, 'projection', from_year::varchar, area_id,
      unnest(['births', 'deaths', 'internal', 'international']),
      unnest([sum(birth_count), -sum(death_count), sum(net_internal_count + control_count), sum(net_international_count)])
  from fct_area_projection_components as components
  semi join scenario using (scenario_id)
  inner join periods on components.year > from_year and components.year <= periods.year
  where sex = 'both'
  group by periods.year, from_year, area_id
