# The input tables. The intake, the input checks, `popledger init` and docs/inputs.md all follow this file.
#
# A column is required unless it is `optional` or has a `default`. `min`, `max` and `refers_to` become input checks.
# `value` is the column that a wide file spreads over many, and `spread` one that their headings then give.
# `holds` says whether its figures are `people`, `events` or `rates` by age, whose totals are each treated in their way.
# A file that has no table's name is tried as those whose `subject` its words give, and as one whose columns it heads,
# unless that table `needs_its_name`. `proofs` names what must then hold of its figures: see intake/proofs.
# It must also head the optional columns that it is `known_by`. Rates above their limit are taken as per `usual_per`.
# A column's `if_absent` is what a table without it means, and its `words` give each choice a meaning of words.yml.
# A column's `synonyms` take the place of those in words.yml, and a heading under `rather` is taken before its own name.

shared:
  census_id: &census_id {kind: text, from_name: true, about: The census or sample.}
  area_id: &area_id {kind: area, about: The area.}
  counted_area: &counted_area {kind: area, from_name: true, about: The area.}
  subgroup: &subgroup {kind: subgroup, default: all, about: "A part of the population, such as `urban`."}
  sex: &sex {kind: sex, about: "`male`, `female` or `both`."}
  any_sex: &any_sex {kind: sex, allows_unknown: true, about: "`male`, `female`, `both` or `unknown`."}
  age: &age {kind: age, about: "An age or age group: `7`, `5-9` or `80+`."}
  any_age: &any_age {kind: age, allows_unknown: true, about: "`7`, `5-9`, `80+` or `unknown`. A total with no ages is `0+`."}
  counted_sex: &counted_sex {<<: *any_sex, if_absent: both}
  counted_age: &counted_age {<<: *any_age, if_absent: 0+}
  calendar_year: &calendar_year {kind: whole, min: 1700, max: 2300, about: The year.}
  person_count: &person_count {kind: count, min: 0, about: People.}
  period: &period {kind: period, optional: true, about: "A year, or a period: `2020-2025` governs the steps into 2021 to 2025. Blank is always."}
  scenario_id: &scenario_id {kind: text, refers_to: [scenarios], about: The scenario.}
  life_table_id: &life_table_id {kind: text, refers_to: [life_tables], about: A table of `life_tables`.}
  fertility_id: &fertility_id {kind: text, optional: true, refers_to: [fertility_rates], about: A schedule of `fertility_rates`.}
  rate_set_id: &rate_set_id {kind: text, default: default, about: Several sets give a sensitivity analysis.}
  month: &month {kind: month, about: "`2021-07`, or a date in that month."}
  subscriber_count: &subscriber_count {kind: whole_count, min: 0, about: Subscribers.}
  is_simulated: &is_simulated {kind: flag, default: "false", about: "`true` marks the results as simulated."}

tables:
  population:
    about: Census counts by age and sex. This alone is a useful load.
    key: [census_id, area_id, subgroup, sex, age]
    value: person_count
    holds: people
    subject: people
    proofs: [heading_is_of_people, says_people, is_a_pyramid, ages_are_not_sizes, are_counts, areas_are_names, has_every_age, has_both_sexes]
    columns:
      census_id: *census_id
      area_id: *counted_area
      sex: *counted_sex
      age: *counted_age
      person_count: {<<: *person_count, allows_blank: true}
      subgroup: *subgroup

  censuses:
    about: Census dates. A census that is not listed is dated 1 July of the year in its identifier.
    key: [census_id]
    proofs: [lists_each_once]
    columns:
      census_id: {kind: text, about: The census or sample.}
      census_date: {kind: date, allows_blank: true, about: The reference date.}
      census_name: {kind: text, optional: true, about: A name to show.}
      comparison_set: {kind: text, default: census, about: Intercensal methods pair censuses within one set only.}
      is_simulated: *is_simulated

  areas:
    about: The hierarchy of areas, of any depth.
    key: [area_id]
    known_by: [parent_id]
    proofs: [lists_each_once]
    columns:
      area_id: *area_id
      area_name: {kind: text, optional: true, about: A name to show.}
      level: {kind: text, optional: true, about: "The kind of area, such as `region`."}
      parent_id: {kind: area, optional: true, about: The area that contains it.}
      area_code: {kind: text, optional: true, about: "Its official code, by which other files may also name it."}

  absent_areas:
    about: Areas that a census does not have, as after a change of boundaries. Their parent is summed without them.
    key: [census_id, area_id]
    needs_its_name: true
    columns:
      census_id: {kind: text, about: The census.}
      area_id: *area_id

  boundaries:
    about: Outlines of areas, for maps and for placing cells. A shapefile, GeoPackage or GeoJSON file gives them, whatever its name.
    key: [area_id, geometry]
    columns:
      area_id: *area_id
      geometry: {kind: text, allows_blank: true, synonyms: [wkt], about: "Well-known text, in degrees of longitude and latitude."}

  crosswalk:
    about: Puts censuses with different boundaries on common areas, for the intercensal methods.
    key: [census_id, area_id, common_area_id]
    needs_its_name: true
    columns:
      census_id: {kind: text, optional: true, about: The census. Blank is every census that has an area listed here which is not a common one.}
      area_id: {kind: area, about: An area of that census.}
      common_area_id: {kind: area, about: The common area that it lies in. One that is not itself listed keeps its own people.}
      weight: {kind: number, default: "1", min: 0, max: 1, about: "The share of the area's people that lie in it."}

  control_totals:
    about: Totals that the load must meet. They include people of unknown age or sex.
    key: [census_id, area_id, sex]
    value: person_count
    needs_its_name: true
    columns:
      census_id: *census_id
      area_id: *counted_area
      sex: {<<: *sex, if_absent: both}
      person_count: *person_count
      tolerance: {kind: count, default: "0", min: 0, about: "The difference allowed, in people."}

  digit_sums:
    about: People by last digit of age, which give Myers' index where single ages are not at hand.
    key: [census_id, area_id, subgroup, sex, age, digit]
    value: person_count
    columns:
      census_id: *census_id
      area_id: *counted_area
      sex: *sex
      age: {kind: age, about: "The ages summed: `10-89` and `20-89`, or `10-79` and `20-89` for Myers' original form."}
      digit: {kind: whole, min: 0, max: 9, about: The last digit of age.}
      person_count: *person_count
      subgroup: *subgroup

  life_tables:
    about: Life tables, abridged or by single age. Each needs one of `mx`, `lx`, `qx`, `person_years` and `survival_ratio`, and uses the first that is complete.
    key: [life_table_id, year, sex, age]
    one_of: [survival_ratio, person_years, mx, lx, qx]
    holds: rates
    subject: survival
    proofs: [are_within_limits, survivors_fall, mortality_rises]
    columns:
      life_table_id: {kind: text, from_name: true, about: The table.}
      year: *period
      sex: *sex
      age: *age
      mx: {kind: number, optional: true, min: 0, max: 3, about: Deaths per person-year.}
      qx: {kind: number, optional: true, min: 0, max: 1, about: The probability of dying in the group.}
      lx: {kind: count, optional: true, min: 0, about: Survivors to the start of the group.}
      person_years: {kind: count, optional: true, min: 0, about: Years lived in the group (Lx).}
      radix: {kind: count, default: "100000", min: 1, about: The births behind `person_years`.}
      survival_ratio: {kind: number, optional: true, min: 0, max: 1, about: "Survival into the group, and from birth for the youngest."}
      interval_years: {kind: whole, optional: true, min: 1, about: "The years that a ratio spans; by default, the width of the groups."}
      infant_rule: &infant_rule
        kind: choice
        choices: [andreev_kingkade, coale_demeny, quarter_year]
        default: andreev_kingkade
        about: How much of the year infants who die have lived.

  model_life_tables:
    about: Families of model life tables, as the United Nations publishes them. A scenario names one as its life table.
    key: [family, sex, e0, age]
    proofs: [mortality_rises]
    columns:
      family:
        kind: text
        rather: Type_MLT
        codes: {CD East: CD_East, CD North: CD_North, CD South: CD_South, CD West: CD_West, UN Chilean: UN_Chilean, UN Far_East_Asian: UN_Far_Eastern,
          UN General: UN_General, UN Latin: UN_Latin_American, UN South_Asian: UN_South_Asian}
        about: "The family, such as `CD_North`."
      sex: {<<: *sex, codes: {"1": male, "2": female}, about: "`male` or `female`, or `1` and `2` for them."}
      e0: {kind: number, about: The life expectancy of this level.}
      age: *age
      mx: {kind: number, min: 0, about: Deaths per person-year.}
      infant_rule: {<<: *infant_rule, default: coale_demeny}

  fertility_rates:
    about: Age-specific fertility rates.
    key: [fertility_id, year, age]
    value: asfr
    holds: rates
    subject: fertility
    proofs: [are_within_limits, is_a_fertility_curve]
    usual_per: 1000
    columns:
      fertility_id: {kind: text, from_name: true, about: The schedule.}
      year: *period
      age: *age
      asfr: {kind: number, min: 0, max: 1, about: "Births per woman per year, not per 1,000."}

  mothers:
    about: Children by their mothers' age, from which child mortality and fertility are estimated.
    key: [census_id, area_id, age]
    holds: events
    proofs: [has_mothers_ages]
    columns:
      census_id: *census_id
      area_id: *counted_area
      age: {<<: *any_age, synonyms: [mother age, age of mother, age group], about: "The mothers' age, single or in five-year groups. Ages 15 to 49 are used."}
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
      census_id: *census_id
      area_id: *counted_area
      age: {<<: *any_age, synonyms: [mother age, age of mother, age group], about: "The women's age. Ages 15 to 49 are used."}
      parity: {kind: parity, about: "`0`, `3`, `9+` or `unknown`."}
      woman_count: {kind: count, min: 0, synonyms: [women, number of women], about: Women.}

  deaths:
    about: Recorded deaths, whose completeness is judged against two censuses. Each row needs `census_id` or `year`.
    key: [census_id, year, area_id, sex, age]
    value: death_count
    needs_its_name: true
    holds: events
    subject: deaths
    keeps_both_sexes: true
    proofs: [are_counts, rises_with_age, areas_are_names, has_every_age]
    columns:
      census_id: {kind: text, optional: true, about: For the deaths of the twelve months before that census.}
      year: {kind: whole, optional: true, about: For registered deaths of a calendar year.}
      area_id: *counted_area
      sex: *counted_sex
      age: {<<: *any_age, about: "Age at death, to an open group. Deaths of unknown age or sex are shared among the others."}
      death_count: {kind: count, min: 0, synonyms: [deaths], about: Deaths.}

  births:
    about: Registered live births. They are read and checked, and no mart uses them yet.
    key: [area_id, year, sex, age]
    value: birth_count
    holds: events
    subject: births
    needs_its_name: true
    has_everyday_name: true
    proofs: [are_counts, is_a_hump, areas_are_names]
    columns:
      area_id: *counted_area
      year: *calendar_year
      sex: {<<: *counted_sex, about: "The child's sex: `male`, `female`, `both` or `unknown`."}
      age: {<<: *counted_age, synonyms: [mother age, age of mother, age group], about: "The mother's age or age group, or `unknown`."}
      birth_count: {kind: count, min: 0, synonyms: [births, live births], about: Live births.}

  moves:
    about: People who moved into or out of an area in a year. They are read and checked, and no mart uses them yet.
    key: [area_id, year, direction, kind, sex, age]
    value: mover_count
    holds: events
    subject: migrants
    needs_its_name: true
    has_everyday_name: true
    proofs: [are_counts, counts_a_year_of_moves, areas_are_names, has_every_age, kinds_do_not_overlap]
    columns:
      area_id: *counted_area
      year: *calendar_year
      direction: {kind: choice, words: {in: arrivals, out: departures}, about: Into the area or out of it.}
      kind: {kind: choice, words: {internal: internal, international: international}, optional: true, about: Blank is both kinds together.}
      sex: *counted_sex
      age: *counted_age
      mover_count: {kind: count, min: 0, synonyms: [movers, moves, migrants], about: People who moved.}

  participation:
    about: Heads of household, workers or pupils per person. They are read and checked, and no mart uses them yet.
    key: [series_id, area_id, year, sex, age]
    value: rate
    holds: rates
    subject: participation
    needs_its_name: true
    has_everyday_name: true
    proofs: [are_within_limits, areas_are_names]
    usual_per: 100
    columns:
      series_id: {kind: text, from_name: true, synonyms: [series], about: "What is counted, such as `labour force`."}
      area_id: *counted_area
      year: *calendar_year
      sex: {<<: *sex, if_absent: both}
      age: *age
      rate: {kind: number, min: 0, max: 2, synonyms: [participation rate], about: "Per person, not per 100. Gross enrolment may exceed 1."}

  un_rates:
    about: The UN's figures for the whole country, which estimates are shown beside. The setting `country` supplies them.
    key: [year]
    needs_its_name: true
    columns:
      year: {kind: whole, about: The calendar year.}
      tfr: {kind: number, optional: true, about: Children per woman.}
      u5mr_per_1000: {kind: number, optional: true, about: Deaths before age 5.}

  scenarios:
    about: The projections to run.
    key: [scenario_id]
    proofs: [lists_each_once]
    columns:
      scenario_id: {kind: text, about: The scenario.}
      census_id: {kind: text, about: The census that it starts from.}
      area_id: {kind: area, about: The area to project.}
      end_year: {kind: whole, min: 1700, max: 2300, about: The last year.}
      base:
        kind: choice
        choices: [reported, carrier_farrag, karup_king_newton, arriaga, united_nations, strong]
        default: reported
        about: The census as reported, or a smoother.
      life_table_id: {<<: *life_table_id, optional: true, refers_to: [life_tables, model_life_tables], bundled: [un, log_quadratic, CD_East, CD_North, CD_South, CD_West, UN_Chilean, UN_Far_Eastern, UN_General, UN_Latin_American, UN_South_Asian,
        brass_CD_East, brass_CD_North, brass_CD_South, brass_CD_West],
        about: "The life table; with assumed mortality, the standard. Also `un`, a bundled family such as `CD_North`, `log_quadratic`, or `brass_CD_North` for the census's estimate. Needless if there is only one."}
      fertility_id: {<<: *fertility_id, bundled: [un, reported, pf_ratio, relational_gompertz, "usual_at_tfr_[0-9]*"],
        about: "The rates, or the pattern for an assumed TFR. Also `un`, or the census's estimate: `reported`, `pf_ratio` or `relational_gompertz`. Needless if there is only one."}
      subnational_method:
        kind: choice
        choices: [auto, constant_shares, given_shares, trend_shares, cohort_change, none]
        default: constant_shares
        about: How the areas inside it are projected. `auto` did best in our tests.
      open_age: {kind: whole, optional: true, min: 50, max: 109, about: "The first age of the open group. By default that of the census, to 100, or to 80 for a smoothed base."}
      is_default: {kind: flag, default: "false", about: "`true` for the scenario that gives residents their change rates."}
      assumptions_from: {<<: *scenario_id, optional: true, bundled: [un], about: "`un`, or another scenario, whose own assumptions fill in the measures that this one lacks."}
      damping: {kind: number, default: "0.9", min: 0, max: 1, about: "For `trend_shares`: the part of the trend that is left after each year."}
      urban_method:
        kind: choice
        choices: [assumed_share, growth_difference]
        default: assumed_share
        about: How the urban share is projected.
      base_total: {kind: count, optional: true, min: 1, about: A total that the base is scaled to.}
      base_male_total: {kind: count, optional: true, min: 1, about: The same for males alone.}
      base_female_total: {kind: count, optional: true, min: 1, about: The same for females alone.}
      draw_count: {kind: whole_count, default: "0", min: 0, max: 100000, about: "Random draws for intervals; 1,000 is usual."}
      description: {kind: text, optional: true, about: Any words.}
      scenario_name: {kind: text, optional: true, about: A name to show.}

  assumptions:
    about: A scenario's assumptions in some years. The first and last values hold before and after.
    key: [scenario_id, year, measure]
    value: value
    columns:
      scenario_id: *scenario_id
      year: *period
      measure:
        kind: choice
        ranges:
          tfr: [0, 15]
          mean_age_of_childbearing: [15, 50]
          sex_ratio_at_birth: [80, 150]
          e0: [10, 115]
          e0_male: [10, 115]
          e0_female: [10, 115]
          imr_per_1000: [0, 900]
          u5mr_per_1000: [0, 950]
          net_migration: [-.inf, .inf]
          migration_male_pct: [0, 100]
          urban_pct: [0, 100]
          urban_growth_difference_pct: [-20, 20]
          birth_count: [0, .inf]
          death_count: [0, .inf]
          aged_0_4_pct: [0, 100]
          aged_15_64_pct: [0, 100]
          aged_15_49_female_pct: [0, 100]
        about: The sex ratio is per 100 and migration is people a year. The last five are for given projections.
      value: {kind: number, about: The value.}
      path: {kind: choice, choices: [linear, stepped, logistic, un], default: linear, about: "How the years of a measure are joined. With `un`, one level follows the UN's path for the country."}
      lower_asymptote: {kind: number, optional: true, about: For a logistic path.}
      upper_asymptote: {kind: number, optional: true, about: For a logistic path.}

  net_migration:
    about: A scenario's net migrants by age and sex, in place of a total among its assumptions.
    key: [scenario_id, year, sex, age]
    value: net_count
    keeps_both_sexes: true
    holds: events
    columns:
      scenario_id: *scenario_id
      year: *period
      sex: *sex
      age: *age
      net_count: {kind: count, about: "Immigrants less emigrants in a year, by their age at its end."}

  given_projections:
    about: A projection made elsewhere. A scenario with rows here is not projected, only shared among its areas.
    key: [scenario_id, year, sex, age]
    value: person_count
    needs_its_name: true
    holds: people
    proofs: [has_every_age, has_both_sexes]
    columns:
      scenario_id: *scenario_id
      year: {kind: whole, about: The year.}
      sex: {kind: sex, choices: [male, female], about: One of the two sexes.}
      age: *age
      person_count: *person_count

  area_shares:
    about: Weights of sibling areas for `given_shares`, in any unit. Other years are interpolated.
    key: [scenario_id, year, area_id]
    value: weight
    columns:
      scenario_id: *scenario_id
      year: *period
      area_id: {<<: *area_id, refers_to: [areas]}
      weight: {kind: count, min: 0, about: The area's weight among its siblings.}

  age_bands:
    about: Ages to sum in every projection, such as school ages.
    key: [band_id]
    needs_its_name: true
    columns:
      band_id: {kind: text, about: The name of the band.}
      age: *age

  birthplace:
    about: People by area of birth and of residence.
    key: [census_id, birth_area_id, area_id, sex, age]
    value: person_count
    holds: people
    subject: migrants
    proofs: [heading_is_of_people, are_counts, is_a_matrix, has_every_age, has_both_sexes]
    columns:
      census_id: *census_id
      birth_area_id: {kind: area, about: "The area of birth, `elsewhere` in the country, or `abroad`."}
      area_id: {kind: area, about: "The area of residence, or `elsewhere` in the country."}
      sex: *counted_sex
      age: *counted_age
      person_count: *person_count

  previous_residence:
    about: People by area of residence some years before the census and at it, with those who stayed.
    key: [census_id, years_ago, previous_area_id, area_id, sex, age]
    value: person_count
    holds: people
    subject: migrants
    proofs: [heading_is_of_people, are_counts, is_a_matrix, has_every_age, has_both_sexes]
    columns:
      census_id: *census_id
      previous_area_id: {kind: area, about: "The earlier area, `elsewhere` in the country, or `abroad`."}
      area_id: {kind: area, about: The area of residence at the census.}
      sex: *counted_sex
      age: {<<: *counted_age, about: Age at the census.}
      person_count: *person_count
      years_ago: {kind: whole, default: "5", min: 1, about: The years between the two residences.}

  migration_rates:
    about: Schedules of migration by age, for the Rogers-Castro model. Each needs `rate`, or the two counts. A wide file has a schedule in each column.
    key: [schedule_id, sex, age]
    value: rate
    spread: schedule_id
    one_of: [rate, migrant_count]
    known_by: [migrant_count, age]
    holds: rates
    columns:
      schedule_id: {kind: text, from_name: true, about: The schedule.}
      age: *age
      rate: {kind: number, optional: true, min: 0, about: "Migrants per person, or in any other unit."}
      migrant_count: {kind: count, optional: true, min: 0, about: Migrants.}
      person_count: {kind: count, optional: true, min: 0, about: The people who could have migrated.}
      sex: {<<: *sex, optional: true, about: "If given, it is added to the name of the schedule."}
      is_simulated: *is_simulated

  migrant_stocks:
    about: Lifetime migrants, where only the margins of the birthplace table are at hand.
    key: [census_id, area_id, sex]
    columns:
      census_id: *census_id
      area_id: *area_id
      sex: *sex
      in_count: {kind: count, min: 0, about: People who live in the area and were born in another.}
      out_count: {kind: count, min: 0, about: People who were born in the area and live in another.}

  migrant_status:
    about: Migrants as each census question finds them.
    key: [census_id, area_id, question, sex, category]
    value: person_count
    columns:
      census_id: *census_id
      area_id: *counted_area
      question: {kind: text, about: The census question.}
      sex: *sex
      category: {kind: text, about: "`base` (everyone asked), `all_migrants`, or any kind of migrant."}
      person_count: *person_count

  out_migrants:
    about: People born in a region who live in another, where there is no birthplace table or only one stream is wanted.
    key: [census_id, area_id, stream]
    value: person_count
    needs_its_name: true
    columns:
      census_id: *census_id
      area_id: {kind: area, about: The region of birth.}
      person_count: *person_count
      stream: {kind: text, default: inter_regional, about: "The migrants that are counted, such as `north_south`."}

  district_predictors:
    about: Predictors of out-migration for districts and their regions. What is blank is computed from `population`.
    key: [census_id, area_id]
    one_of: [elderly_pct, sex_ratio, adult_sex_ratio, urban_pct, growth_pct, in_count]
    needs_its_name: true
    columns:
      census_id: *census_id
      area_id: *area_id
      person_count: {<<: *person_count, optional: true, about: Residents.}
      elderly_pct: {kind: number, optional: true, min: 0, max: 100, about: Those aged 65 and over.}
      sex_ratio: {kind: number, optional: true, min: 10, max: 1000, about: Males per 100 females.}
      adult_sex_ratio: {kind: number, optional: true, min: 10, max: 1000, about: The same at ages 15-64.}
      urban_pct: {kind: number, optional: true, min: 0, max: 100, about: Those in urban places.}
      growth_pct: {kind: number, optional: true, min: -100, about: Total growth in the 30 years before the census.}
      in_count: {kind: count, optional: true, min: 0, about: Residents who were born in another region.}

  area_rates:
    about: The rates that the migration methods use. An area inherits its parent's.
    key: [area_id, rate_set_id, method]
    columns:
      area_id: *area_id
      life_table_id: *life_table_id
      fertility_id: *fertility_id
      rate_set_id: *rate_set_id
      method: {kind: choice, choices: [place_of_birth, cohort_component], optional: true, about: Blank is both methods.}

  area_assumptions:
    about: Births between the censuses, for the cohort-component residual.
    key: [area_id, rate_set_id, year, measure]
    value: value
    columns:
      area_id: *area_id
      year: *period
      measure:
        kind: choice
        ranges:
          sex_ratio_at_birth: [80, 150]
          fertility_factor: [0, 5]
          surviving_births_male: [0, .inf]
          surviving_births_female: [0, .inf]
        about: Surviving births of a five-year period replace those from the fertility rates.
      value: {kind: number, about: The value.}
      rate_set_id: *rate_set_id

  cdr_cells:
    about: Where the cells of `cdr_events` are. Each needs `area_id`, or coordinates and `boundaries`. A cell that moves has a row for each place.
    is_private: true
    key: [cell_id, valid_from]
    one_of: [area_id, longitude]
    columns:
      cell_id: {kind: text, synonyms: [location_id, antenna_id, cell, cgi, id], about: The cell.}
      area_id: {<<: *area_id, optional: true, synonyms: [area, locality, pcode]}
      longitude: {kind: number, optional: true, min: -180, max: 180, synonyms: [lon, lng, long], about: In degrees.}
      latitude: {kind: number, optional: true, min: -90, max: 90, synonyms: [lat], about: In degrees.}
      cluster_id: {kind: text, optional: true, synonyms: [cluster], about: "Cells that count as one place, which lies in the area of most of them. Without it, the place is the area."}
      valid_from: {kind: date, optional: true, synonyms: [date_of_first_service], about: The first day of this row.}
      valid_to: {kind: date, optional: true, about: "The first day after it. A later row of the cell ends it too."}
      last_day: {kind: date, optional: true, synonyms: [date_of_last_service], about: "Its last day, in place of `valid_to`."}

  cdr_homes:
    about: Subscribers by the area of their home in each month.
    is_private: true
    key: [month, area_id]
    value: subscriber_count
    columns:
      month: *month
      area_id: *area_id
      subscriber_count: *subscriber_count
      is_simulated: *is_simulated

  cdr_flows:
    about: Subscribers whose home changed, under the later month.
    is_private: true
    key: [month, origin_id, destination_id]
    value: subscriber_count
    columns:
      month: *month
      origin_id: {kind: area, about: The area of the earlier home.}
      destination_id: {kind: area, about: The area of the later home.}
      subscriber_count: *subscriber_count
      is_simulated: *is_simulated

  resident_baseline:
    about: The count that each area's residents start from. Without it, the nearest census of that area.
    is_private: true
    key: [area_id]
    value: person_count
    needs_its_name: true
    columns:
      area_id: *area_id
      month: *month
      person_count: *person_count

  change_rates:
    about: Change other than by relocation. Without it, a projection, else two censuses, else zero.
    is_private: true
    key: [area_id, year]
    value: monthly_change_pct
    columns:
      area_id: *area_id
      year: {kind: whole, about: The year. Other years take the nearest.}
      monthly_change_pct: {kind: number, min: -50, max: 50, about: Percent a month.}

  sims_per_user:
    about: SIM cards per subscriber. An area inherits its parent's; the default is 1.
    is_private: true
    key: [area_id, year]
    value: sims_per_user
    columns:
      area_id: *area_id
      year: {kind: whole, optional: true, about: The year. Other years take the nearest.}
      sims_per_user: {kind: number, min: 0.1, max: 20, about: The mean number.}

# Records of people, which are summed and never kept. 
records:
  microdata:
    about: Weighted person records of a census or survey, which give `population`, `birthplace`, `previous_residence` and `migrant_status`.
    key: []
    columns:
      census_id: {<<: *census_id, synonyms: [census, census year, year]}
      area_id: {<<: *counted_area, synonyms: [area, residence, geolev1], about: "The area of residence. Several variables are levels, the widest first."}
      sex: {kind: sex, default: both, synonyms: [sexe, gender], about: "`male` or `female`."}
      age: {kind: age, default: 0+, synonyms: [age in years], about: Age in completed years.}
      weight: {kind: number, default: "1", synonyms: [perwt, asecwt, wtfinl, person weight, sample weight, wgt, wt, poids], about: The people that the record stands for.}
      subgroup: {kind: subgroup, optional: true, synonyms: [locality, urban, milieu], about: A variable whose categories become subgroups.}
      birth_area_id: {kind: area, optional: true, synonyms: [birthplace, birth area, birth region, place of birth], about: "The area of birth, or `same`, `elsewhere` or `abroad`."}
      previous_area_id: {kind: area, optional: true, synonyms: [previous residence, previous area, previous region], about: The same for the residence some years ago.}
      years_ago: {kind: whole, default: "5", about: "Those years, given under `constants`."}
      has_migrated: {kind: flag, optional: true, about: "`yes`, `no` or `abroad`. Each of several variables is a question of its own."}
      children_born: {kind: whole, optional: true, synonyms: [chborn, children ever born, ceb], about: "A woman's children ever born, which give `parities` and `mothers`."}
      children_surviving: {kind: whole, optional: true, synonyms: [chsurv], about: Those who are still alive.}
      recent_births: {kind: whole, optional: true, synonyms: [birthslyr, births last 12 months], about: "Her births in the last twelve months. A blank counts as none."}
      is_head: {kind: flag, optional: true, synonyms: [relate, relationship, relationship to head], about: "`head`, `yes` or `1` for the head of a household, for `head_subgroups`."}

  cdr_events:
    about: Call records, in any number of CSV or Parquet files, with rows in any order.
    key: []
    columns:
      subscriber_id: {kind: text, synonyms: [msisdn, caller_id, subscriber, user_id, imsi], about: "The subscriber, as a number or a pseudonym."}
      event_time: {kind: text, synonyms: [datetime, call_datetime, start_time, timestamp], about: "A local time, a time with an offset, or Unix seconds."}
      cell_id: {kind: text, synonyms: [location_id, caller_antenna, antenna_id, cell], about: A cell of `cdr_cells`.}
      recipient_id: {kind: text, optional: true, about: "The other party, where one row holds both."}
      recipient_cell_id: {kind: text, optional: true, synonyms: [recipient_antenna], about: "Their cell. With it, the row is two events."}

# Tables that a load works out from records, for the models to read.
derived:
  regression_cells:
    about: Records and their weights by outcome and profile of predictors.
    is_private: true
    key: [census_id, regression_id, outcome, profile]
    columns:
      census_id: {kind: text, about: The census or sample.}
      regression_id: {kind: text, about: The regression.}
      question: {kind: text, about: The question that tells migrants.}
      predictors: {kind: text, about: "A JSON list of the predictors, with their kinds and reference categories."}
      outcome: {kind: text, about: "`migrant`, `stayer` or `left_out`."}
      profile: {kind: text, about: A JSON list of the predictors' values.}
      record_count: {kind: whole_count, about: Records.}
      weight_sum: {kind: number, about: The sum of their weights.}
      squared_weight_sum: {kind: number, about: The sum of the squares of those.}

  event_files:
    about: The rows of each file of call records.
    is_private: true
    key: [file_name]
    columns:
      file_name: {kind: text, about: The file.}
      row_count: {kind: whole_count, about: Its rows.}
      unreadable_count: {kind: whole_count, about: Those that were set aside.}
      faults: {kind: text, about: Why.}
      first_unreadable_row: {kind: whole, about: The first of them.}

  event_trailers:
    about: The lines of each text file of call records, and what its trailer says of them.
    is_private: true
    key: [file_name]
    columns:
      file_name: {kind: text, about: The file.}
      layout_id: {kind: text, about: The same for files with the same columns.}
      record_count: {kind: whole_count, about: Its lines between header and trailer that are not empty.}
      other_line_count: {kind: whole_count, about: The lines of its header and trailer.}
      has_trailer: {kind: flag, about: True if its last line is a control record.}
      stated_count: {kind: whole_count, about: The records that the trailer gives.}

  event_cells:
    about: How each row of cdr_cells was placed.
    is_private: true
    key: [source_file, source_row]
    columns:
      cell_id: {kind: text, about: The cell.}
      placement: {kind: text, about: "`given`, `inside`, `nearest` or `unplaced`."}

  event_days:
    about: The counts of each day with events.
    is_private: true
    key: [day_number]
    columns:
      day_number: {kind: whole, about: Days since 1 January 1970.}
      event_count: &tally {kind: whole_count, about: See fct_cdr_days.}
      subscriber_count: *tally
      cell_count: *tally
      hour_count: *tally
      unknown_cell_event_count: *tally
      duplicated_row_count: *tally
      surplus_row_count: *tally

  event_months:
    about: The months with events.
    is_private: true
    key: [month_number]
    columns:
      month_number: &month_number {kind: whole, about: Months since January of the year 0.}
      is_gap: {kind: flag, about: It has too few days to give homes.}
      is_closed: {kind: flag, about: It keeps its results.}
      has_relocations: {kind: flag, about: Its homes were compared with earlier ones.}

  event_area_days:
    about: The events of each day at the cells of each area.
    is_private: true
    key: [day_number, area_id]
    columns:
      day_number: {kind: whole, about: Days since 1 January 1970.}
      area_id: *area_id
      event_count: *tally

  event_carry_overs:
    about: Subscribers with a home both in a month and in the earlier one that it is compared with.
    is_private: true
    key: [month_number]
    columns:
      month_number: *month_number
      earlier_month_number: *month_number
      subscriber_count: *subscriber_count

  event_homes:
    about: Subscribers by home, which is blank for the unlocatable.
    is_private: true
    key: [month_number, area_id]
    columns:
      month_number: *month_number
      area_id: *area_id
      subscriber_count: *subscriber_count

  event_flows:
    about: Subscribers whose home changed.
    is_private: true
    key: [month_number, origin_id, destination_id]
    columns:
      month_number: *month_number
      origin_id: *area_id
      destination_id: *area_id
      subscriber_count: *subscriber_count
