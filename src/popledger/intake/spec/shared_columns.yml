# Columns that several input tables have. A table takes one by its name, or changes it with `like`.

census_id: {kind: text, from_name: true, about: The census or sample.}
area_id: {kind: area, about: The area.}
counted_area: {kind: area, from_name: true, about: The area.}
subgroup: {kind: subgroup, default: all, about: "A part of the population, such as `urban`."}
sex: {kind: sex, about: "`male`, `female` or `both`."}
any_sex: {kind: sex, allows_unknown: true, about: "`male`, `female`, `both` or `unknown`."}
age: {kind: age, about: "An age or age group: `7`, `5-9` or `80+`."}
any_age: {kind: age, allows_unknown: true, about: "`7`, `5-9`, `80+` or `unknown`. A total with no ages is `0+`."}
counted_sex: {like: any_sex, if_absent: both}
counted_age: {like: any_age, if_absent: 0+}
calendar_year: {kind: whole, min: 1700, max: 2300, about: The year.}
person_count: {kind: count, min: 0, about: People.}
period: {kind: period, optional: true, about: "A year, or a period: `2020-2025` governs the steps into 2021 to 2025. Blank is always."}
scenario_id: {kind: text, refers_to: [scenarios], about: The scenario.}
life_table_id: {kind: text, refers_to: [life_tables], about: A table of `life_tables`.}
fertility_id: {kind: text, optional: true, refers_to: [fertility_rates], about: A schedule of `fertility_rates`.}
rate_set_id: {kind: text, default: default, about: Several sets give a sensitivity analysis.}
month: {kind: month, about: "`2021-07`, or a date in that month."}
subscriber_count: {kind: whole_count, min: 0, about: Subscribers.}
is_simulated: {kind: flag, default: "false", about: "`true` marks the results as simulated."}
infant_rule:
  kind: choice
  choices: [andreev_kingkade, coale_demeny, quarter_year]
  default: andreev_kingkade
  about: How much of the year infants who die have lived.
