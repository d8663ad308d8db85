birthplace:
  about: People by area of birth and of residence.
  key: [census_id, birth_area_id, area_id, sex, age]
  value: person_count
  holds: people
  topic: migrants
  proofs: [heading_is_of_people, are_counts, is_a_matrix, has_every_age, has_both_sexes]
  columns:
    census_id: census_id
    birth_area_id: {kind: area, about: "The area of birth, `elsewhere` in the country, or `abroad`."}
    area_id: {kind: area, about: "The area of residence, or `elsewhere` in the country."}
    sex: counted_sex
    age: counted_age
    person_count: person_count

previous_residence:
  about: People by area of residence some years before the census and at it, with those who stayed.
  key: [census_id, years_ago, previous_area_id, area_id, sex, age]
  value: person_count
  holds: people
  topic: migrants
  proofs: [heading_is_of_people, are_counts, is_a_matrix, has_every_age, has_both_sexes]
  ages_may_overlap: true
  columns:
    census_id: census_id
    previous_area_id: {kind: area, about: "The earlier area, `elsewhere` in the country, or `abroad`."}
    area_id: {kind: area, about: The area of residence at the census.}
    sex: counted_sex
    age: {like: counted_age, about: Age at the census.}
    person_count: person_count
    years_ago: {kind: whole, default: "5", min: 1, about: The years between the two residences.}

migration_rates:
  about: Schedules of migration by age, for the Rogers-Castro model. Each needs `rate`, or the two counts. A wide file has a schedule in each column.
  key: [schedule_id, sex, age]
  value: rate
  spread: schedule_id
  one_of: [rate, migrant_count]
  known_by: [migrant_count, age]
  holds: rates
  ages_may_overlap: true
  columns:
    schedule_id: {kind: text, from_name: true, about: The schedule.}
    age: age
    rate: {kind: number, optional: true, min: 0, about: "Migrants per person, or in any other unit."}
    migrant_count: {kind: count, optional: true, min: 0, about: Migrants.}
    person_count: {kind: count, optional: true, min: 0, about: The people who could have migrated.}
    sex: {like: sex, optional: true, about: "If given, it is added to the name of the schedule."}
    is_simulated: is_simulated

migrant_stocks:
  about: Lifetime migrants, where only the margins of the birthplace table are at hand.
  key: [census_id, area_id, sex]
  columns:
    census_id: census_id
    area_id: area_id
    sex: sex
    in_count: {kind: count, min: 0, about: People who live in the area and were born in another.}
    out_count: {kind: count, min: 0, about: People who were born in the area and live in another.}

migrant_status:
  about: Migrants as each census question finds them.
  key: [census_id, area_id, question, sex, category]
  value: person_count
  columns:
    census_id: census_id
    area_id: counted_area
    question: {kind: text, about: The census question.}
    sex: sex
    category: {kind: text, about: "`base` (everyone asked), `all_migrants`, or any kind of migrant."}
    person_count: person_count

out_migrants:
  about: People born in a region who live in another, where there is no birthplace table or only one stream is wanted.
  key: [census_id, area_id, stream]
  value: person_count
  needs_its_name: true
  columns:
    census_id: census_id
    area_id: {kind: area, about: The region of birth.}
    person_count: person_count
    stream: {kind: text, default: inter_regional, about: "The migrants that are counted, such as `north_south`."}

district_predictors:
  about: Predictors of out-migration for districts and their regions. What is blank is computed from `population`.
  key: [census_id, area_id]
  one_of: [elderly_pct, sex_ratio, adult_sex_ratio, urban_pct, growth_pct, in_count]
  needs_its_name: true
  columns:
    census_id: census_id
    area_id: area_id
    person_count: {like: person_count, optional: true, about: Residents.}
    elderly_pct: {kind: number, optional: true, min: 0, max: 100, about: Those aged 65 and over.}
    sex_ratio: {kind: number, optional: true, min: 10, max: 1000, about: Males per 100 females.}
    adult_sex_ratio: {kind: number, optional: true, min: 10, max: 1000, about: The same at ages 15-64.}
    urban_pct: {kind: number, optional: true, min: 0, max: 100, about: Those in urban places.}
    growth_pct: {kind: number, optional: true, min: -100, about: Total growth in the 30 years before the census.}
    in_count: {kind: count, optional: true, min: 0, about: Residents who were born in another region.}
  usual:
    elderly_pct: {min: 0.5, max: 50, low: "a share of 1: multiply by 100", high: "per 1,000, not a percentage"}
    sex_ratio: {min: 40, max: 400, low: "a percentage of males, not males per 100 females", high: "males per 1,000 females, not per 100"}
    adult_sex_ratio: {min: 40, max: 400, low: "a percentage of males, not males per 100 females", high: "males per 1,000 females, not per 100"}

area_rates:
  about: The rates that the migration methods use. An area inherits its parent's.
  key: [area_id, rate_set_id, method]
  columns:
    area_id: area_id
    life_table_id: life_table_id
    fertility_id: fertility_id
    rate_set_id: rate_set_id
    method: {kind: choice, choices: [place_of_birth, cohort_component], optional: true, about: Blank is both methods.}

area_assumptions:
  about: Births between the censuses, for the cohort-component residual.
  key: [area_id, rate_set_id, year, measure]
  value: value
  columns:
    area_id: area_id
    year: period
    measure:
      kind: choice
      ranges:
        sex_ratio_at_birth: [80, 150]
        fertility_factor: [0, 5]
        surviving_births_male: [0, .inf]
        surviving_births_female: [0, .inf]
      about: Surviving births of a five-year period replace those from the fertility rates.
    value: {kind: number, about: The value.}
    rate_set_id: rate_set_id
  usual:
    sex_ratio_at_birth: {min: 99, max: 130, low: "boys per girl, a percentage of births or girls per 100 boys, not boys per 100 girls", high: "boys per 1,000 girls, not per 100"}
    fertility_factor: {min: 0.4, max: 2, low: "a change, not a multiplier: write 1.1 for a tenth more", high: "children per woman, not a multiplier"}
