mothers:
  about: Children by their mothers' age, from which child mortality and fertility are estimated.
  key: [census_id, area_id, age]
  holds: events
  proofs: [has_mothers_ages]
  columns:
    census_id: census_id
    area_id: counted_area
    age: {like: any_age, synonyms: [mother age, age of mother, age group], about: "The mothers' age, single or in five-year groups. Ages 15 to 49 are used."}
    children_born_count: {kind: count, min: 0, synonyms: [children ever born, children born, ceb], about: Children ever born alive.}
    children_surviving_count: {kind: count, optional: true, min: 0, synonyms: [children surviving, surviving children, children alive], about: Those who are still alive.}
    recent_birth_count: {kind: count, optional: true, min: 0, synonyms: [births last 12 months, births in the last 12 months, births last year, recent births], about: Births in the twelve months before the census.}
    woman_count: {kind: count, optional: true, min: 0, synonyms: [women, number of women], about: "All women of that age, mothers or not. By default, those of `population`."}

parities:
  about: Women by their number of children ever born, which allow El-Badry's correction of blank answers.
  key: [census_id, area_id, age, parity]
  holds: events
  proofs: [has_mothers_ages]
  columns:
    census_id: census_id
    area_id: counted_area
    age: {like: any_age, synonyms: [mother age, age of mother, age group], about: "The women's age. Ages 15 to 49 are used."}
    parity: {kind: parity, about: "`0`, `3`, `9+` or `unknown`."}
    woman_count: {kind: count, min: 0, synonyms: [women, number of women], about: Women.}

deaths:
  about: Recorded deaths, whose completeness is judged against two censuses. Each row needs `census_id` or `year`.
  key: [census_id, year, area_id, sex, age]
  value: death_count
  needs_its_name: true
  holds: events
  topic: deaths
  keeps_both_sexes: true
  proofs: [are_counts, rises_with_age, areas_are_names, has_every_age]
  columns:
    census_id: {kind: text, optional: true, about: For the deaths of the twelve months before that census.}
    year: {kind: whole, optional: true, about: For registered deaths of a calendar year.}
    area_id: counted_area
    sex: counted_sex
    age: {like: any_age, about: "Age at death, to an open group. Deaths of unknown age or sex are shared among the others."}
    death_count: {kind: count, min: 0, synonyms: [deaths], about: Deaths.}

un_rates:
  about: The UN's figures for the whole country, which estimates are shown beside. The setting `country` supplies them.
  key: [year]
  needs_its_name: true
  columns:
    year: {kind: whole, about: The calendar year.}
    tfr: {kind: number, optional: true, about: Children per woman.}
    u5mr_per_1000: {kind: number, optional: true, about: Deaths before age 5.}
