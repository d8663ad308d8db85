# Checks on the input tables, besides those that input_checks.py derives from their definitions.

- name: ages_do_not_overlap
  severity: error
  expected: No age is in two groups of one series.
  advice: Remove the subtotal, or correct the label, so that nobody is counted twice.
  column: overlap_flag
  max: 0
  query: |
    with labelled as (
        select source_file, source_row, age, concat_ws(', ', census_id, area_id, subgroup, sex) as series, 1 as part
        from popledger_inputs.population
        union all
        select source_file, source_row, age, concat_ws(', ', census_id, birth_area_id, area_id, sex), 2
        from popledger_inputs.birthplace
        union all
        select source_file, source_row, age, concat_ws(', ', scenario_id, year, sex), 3
        from popledger_inputs.given_projections
    )
    select
        source_file, source_row, series, age, lag(age) over by_age as overlapped_age,
        cast(age != overlapped_age and age_start < lag(age_end) over by_age as integer) as overlap_flag
    from labelled inner join popledger_inputs.age_labels using (age)
    window by_age as (partition by part, series order by age_start, age_end)

- name: areas_have_no_loop
  severity: error
  expected: No area lies inside itself.
  advice: Correct parent_id. The area at the top has none.
  column: loop_flag
  max: 0
  query: |
    with recursive above as (
        select area_id, parent_id from popledger_inputs.areas
        union
        select above.area_id, areas.parent_id
        from above inner join popledger_inputs.areas on above.parent_id = areas.area_id
    )
    select
        source_file, source_row, area_id, parent_id,
        cast(area_id in (select area_id from above where area_id = parent_id) as integer) as loop_flag
    from popledger_inputs.areas

- name: counted_areas_are_listed
  severity: warning
  expected: Where there is a table of areas, it lists every area of population.
  advice: An area that is not listed has no parent, and is in no sum. Add it to areas, or correct its name.
  column: unlisted_flag
  max: 0
  query: |
    with listed as (select unnest([area_id, parent_id]) as area_id from popledger_inputs.areas)
    select
        min(source_file) as source_file, arg_min(source_row, (source_file, source_row)) as source_row, area_id,
        cast(area_id not in (select area_id from listed where area_id is not null) as integer) as unlisted_flag
    from popledger_inputs.population
    where exists (select 1 from listed)
    group by area_id

- name: digit_sums_are_complete
  severity: error
  expected: Digit sums have ten digits from age 10 and ten from age 20, ending together or a decade apart.
  advice: Give all twenty sums, over 10-89 and 20-89.
  column: incomplete_flag
  max: 0
  query: |
    select
        min(source_file) as source_file, min(source_row) as source_row, census_id, area_id, subgroup, sex,
        count(*) filter (where age_start = 10) as sums_from_10,
        count(*) filter (where age_start = 20) as sums_from_20,
        cast(not (
            sums_from_10 = 10 and sums_from_20 = 10 and count(distinct age) = 2
            and max(age_end) filter (where age_start = 20) - max(age_end) filter (where age_start = 10) in (0, 10)
        ) as integer) as incomplete_flag
    from popledger_inputs.digit_sums left join popledger_inputs.age_labels using (age)
    group by census_id, area_id, subgroup, sex

- name: total_fertility_is_plausible
  severity: warning
  expected: Every schedule in five-year groups or single ages adds to between 0.5 and 10 children.
  advice: Rates are births per woman per year. A pattern that only shapes an assumed TFR may be at any level.
  column: tfr
  min: 0.5
  max: 10
  query: |
    with schedules as (
        select *, bool_and(age_start % 5 = 0) over (partition by fertility_id, year) as is_in_groups
        from popledger_inputs.fertility_rates inner join popledger_inputs.age_labels using (age)
    )
    select
        min(source_file) as source_file, fertility_id, year,
        sum(asfr * case when is_in_groups then 5 else least(age_end - age_start, 5) end) as tfr
    from schedules
    group by fertility_id, year
