births:
  about: Registered live births.
  key: [area_id, year, sex, age]
  value: birth_count
  holds: events
  topic: births
  needs_its_name: true
  has_everyday_name: true
  proofs: [are_counts, is_a_hump, areas_are_names]
  columns:
    area_id: counted_area
    year: calendar_year
    sex: {like: counted_sex, about: "The child's sex: `male`, `female`, `both` or `unknown`."}
    age: {like: counted_age, synonyms: [mother age, age of mother, age group], about: "The mother's age or age group, or `unknown`."}
    birth_count: {kind: count, min: 0, synonyms: [births, live births], about: Live births.}

moves:
  about: People who moved into or out of an area in a year.
  key: [area_id, year, direction, kind, sex, age]
  value: mover_count
  holds: events
  topic: migrants
  needs_its_name: true
  has_everyday_name: true
  proofs: [are_counts, counts_a_year_of_moves, areas_are_names, has_every_age, kinds_do_not_overlap]
  columns:
    area_id: counted_area
    year: calendar_year
    direction: {kind: choice, words: {in: arrivals, out: departures}, about: Into the area or out of it.}
    kind: {kind: choice, words: {internal: internal, international: international}, optional: true, about: Blank is both kinds together.}
    sex: counted_sex
    age: counted_age
    mover_count: {kind: count, min: 0, synonyms: [movers, moves, migrants], about: People who moved.}
