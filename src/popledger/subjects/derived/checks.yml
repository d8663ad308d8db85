- name: participation_finds_its_areas
  table: fct_derived_projections
  severity: warning
  expected: The rates of every area of participation serve some projected area.
  advice: These change nothing, and an area that was meant has its parent's rates. Correct the name, or project the area.
  column: unused_flag
  expect: in_set
  among: [false]
  query: |
    with used as (
        select distinct series_id, unnest([rates_area_id, ancestor_id]) as area_id
        from int_derived__areas inner join int_geography__ancestry using (area_id)
    )
    select min(source_file) as source_file, min(source_row) as source_row, series_id, given.area_id,
        bool_and(used.area_id is null) as unused_flag
    from popledger_inputs.participation as given left join used using (series_id, area_id)
    group by series_id, given.area_id

- name: participation_keeps_its_ages
  table: fct_derived_projections
  severity: warning
  expected: An area's rates cover the same ages in each of their years.
  advice: An age with no row has a rate of zero in that year, so the figure moves towards nothing there. Add the missing ages.
  column: differs_flag
  expect: in_set
  among: [false]
  query: |
    select series_id, area_id, sex, year, min(age_start) as first_age, sum(least(age_end, 100) - least(age_start, 100)) as age_count,
        age_count < max(age_count) over (partition by series_id, area_id, sex) as differs_flag
    from popledger_inputs.participation inner join popledger_inputs.age_labels using (age)
    group by series_id, area_id, sex, year
    order by series_id, area_id, sex, year

- name: derived_figures_are_made
  table: fct_derived_projections
  severity: warning
  expected: A scenario that has a series has it at every age and year.
  advice: These are null, as the given projection's age groups straddle those of the rates. Give the rates in its groups.
  column: null_reason
  expect: "null"
  query: select distinct scenario_id, series_id, null_reason from fct_derived_projections order by all
