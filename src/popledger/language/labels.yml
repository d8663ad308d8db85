# Labels that the marts hold or the code gives as single words, and that a reader is shown. They join the catalogues.

# As they are written in English.
words: [
  "; ", "{name}: {finding}", male, female, both, males, females, both sexes, unknown, all, urban, rural,
  country, region, district, county, province, state, municipality, "level {}",
  highly accurate, fairly accurate, approximate, rough, very rough, accurate, inaccurate, highly inaccurate,
  passed, failed, input, output, load, simulated, none, assumed,
  population, age quality, coverage, base, estimates, projection, migration, rates, call records,
  births, deaths, moves, children, date, smoothing, open age, parent,
  reported, strong, arriaga, carrier farrag, karup king newton, united nations, adjusted, census, actual,
  intercensal, postcensal, births incomplete, deaths incomplete,
  survival ratio, cohort component, place of birth, birthplace, previous residence, events, subscribers, cells,
  rounding, "column {}", internal, international, elsewhere, abroad,
  "{} or {}", all areas, "{}-year", mean age of childbearing,
  fertility, male mortality, female mortality,
  File, Files, Table, People, Censuses, Areas, Subgroups, Sexes, Ages, Totals, Flags, Data, Joint score,
]

# As report/words.py puts them into words.
identifiers: [
  area_id, census_id, scenario_id, sex, male, female, males, females, age, year, urban, rural, urban_pct, growth_pct, median_age, mean_age_of_childbearing,
  own_rates, auto, capped_trend, constant_shares, given_shares, trend_shares, cohort_change, none, assumed,
  reported, strong, graduation, raking, proportional, exponential,
  net_migration, error_of_closure, unrecorded_change, boundaries_may_have_changed,
  control_total, counted, counted_in, most_likely_wrong, total, parts, gap, step, series, measure, value, reason,
  likely_cause, looks_like, usual_range, from_count, to_count, null_reason, method,
]
