- name: total_fertility_is_plausible
  table: fertility_rates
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

- name: fertility_covers_the_childbearing_ages
  table: fertility_rates
  severity: warning
  expected: Every fertility schedule has a rate for each age from 15 to 44.
  advice: Nobody is taken to give birth at the ages that are left out. Add them, with 0 if that is meant.
  column: missing_ages
  max: 0
  query: |
    with schedules as (
        select
            *,
            bool_and(age_start % 5 = 0 and age_end in (age_start + 1, 999)) over (partition by fertility_id, year)
                as is_labelled_by_start,
            case when is_labelled_by_start or age_end = 999 then age_start + 5 else age_end end as group_end
        from popledger_inputs.fertility_rates inner join popledger_inputs.age_labels using (age)
    )
    select
        min(source_file) as source_file, fertility_id, year, min(age_start) as first_age, max(group_end) - 1 as last_age,
        cast(30 - sum(greatest(least(group_end, 45) - greatest(age_start, 15), 0)) as integer) as missing_ages
    from schedules
    group by fertility_id, year

- name: scenarios_have_fertility_per_woman
  table: fertility_rates
  severity: error
  expected: The fertility rates that a scenario names are births per woman per year.
  advice: "These look like rates per 1,000 or percentages. Divide them, or set `scale: 0.001` for the file."
  column: asfr
  max: 1
  query: |
    select rates.source_file, rates.source_row, scenario_id, fertility_id, year, age, asfr
    from popledger_inputs.fertility_rates as rates
    inner join (select scenario_id, fertility_id as named from popledger_inputs.scenarios)
        on coalesce(named, fertility_id) = fertility_id
