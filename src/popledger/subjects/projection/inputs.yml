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
      choices: [reported, carrier_farrag, karup_king_newton, arriaga, united_nations, strong, adjusted]
      default: reported
      about: The census as reported, a smoother, or the `adjusted` base.
    life_table_id: {like: life_table_id, optional: true, refers_to: [life_tables, model_life_tables], bundled: [un, registered, log_quadratic, CD_East, CD_North, CD_South, CD_West, UN_Chilean, UN_Far_Eastern, UN_General, UN_Latin_American, UN_South_Asian,
      brass_CD_East, brass_CD_North, brass_CD_South, brass_CD_West],
      about: "The life table; with assumed mortality, the standard. Also `un`, `registered` for the area's own deaths, a bundled family such as `CD_North`, `log_quadratic`, or `brass_CD_North` for the census's estimate. Needless if there is only one."}
    fertility_id: {like: fertility_id, bundled: [un, registered, reported, pf_ratio, relational_gompertz, "usual_at_tfr_[0-9]*"],
      about: "The rates, or the pattern for an assumed TFR. Also `un`, `registered` for the area's own births, or the census's estimate: `reported`, `pf_ratio` or `relational_gompertz`. Needless if there is only one."}
    subnational_method:
      kind: choice
      choices: [own_rates, auto, constant_shares, given_shares, trend_shares, cohort_change, none]
      default: constant_shares
      about: How the areas inside it are projected. We recommend `own_rates`, which did best in our tests.
    open_age: {kind: whole, optional: true, min: 50, max: 109, about: "The first age of the open group. By default that of the census, to 100, or to 80 for a smoothed base."}
    is_default: {kind: flag, default: "false", about: "`true` for the scenario that gives residents their change rates."}
    assumptions_from: {like: scenario_id, optional: true, bundled: [un], about: "`un`, or another scenario, whose own assumptions fill in the measures that this one lacks."}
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
    scenario_id: scenario_id
    year: period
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
  usual:
    tfr: &usual_tfr {min: 0.6, max: 9, low: "the rate of one year of age, not children per woman", high: "a birth rate per 1,000, not children per woman"}
    mean_age_of_childbearing: {min: 22, max: 37, low: "the age at first birth or marriage", high: "the age of fathers"}
    sex_ratio_at_birth: {min: 99, max: 130, low: "boys per girl, a percentage of births or girls per 100 boys, not boys per 100 girls", high: "boys per 1,000 girls, not per 100"}
    e0_male: &usual_e0 {min: 25, max: 100, low: "life expectancy at an older age, not at birth", high: "months, not years"}
    e0_female: *usual_e0
    e0: *usual_e0
    imr_per_1000: {min: 0.5, max: 300, low: "deaths per birth: multiply by 1,000", high: "deaths per 10,000 or 100,000 births, not per 1,000"}
    u5mr_per_1000: {min: 0.6, max: 500, low: "deaths per birth: multiply by 1,000", high: "deaths per 10,000 or 100,000 births, not per 1,000"}
    migration_male_pct: {min: 2, max: 99, low: "a share of 1: multiply by 100", high: "males per 100 females, not a percentage"}
    urban_pct: {min: 2, max: 100, low: "a share of 1: multiply by 100", high: "per 1,000, not a percentage"}
    urban_growth_difference_pct: {min: -5, max: 10, low: "the change over a whole period, not percent a year", high: "the change over a whole period, not percent a year"}
    aged_0_4_pct: {min: 1, max: 25, low: "a share of 1: multiply by 100", high: "the percentage of a wider age group"}
    aged_15_64_pct: {min: 40, max: 90, low: "a share of 1: multiply by 100", high: "a dependency ratio"}
    aged_15_49_female_pct: {min: 15, max: 80, low: "a share of 1: multiply by 100", high: "per 1,000, not a percentage"}

regional_assumptions:
  about: What a scenario on `own_rates` assumes of one of its areas. The first and last values hold before and after.
  key: [scenario_id, area_id, year]
  one_of: [tfr, e0_male, e0_female, e0, net_migrant_count]
  columns:
    scenario_id: {like: scenario_id, bundled: [un_medium]}
    area_id: {like: area_id, about: An area inside the scenario's own.}
    year: period
    tfr: {kind: number, optional: true, min: 0, max: 15, about: Children per woman.}
    e0_male: {kind: number, optional: true, min: 10, max: 115, about: The life expectancy of males at birth.}
    e0_female: {kind: number, optional: true, min: 10, max: 115, about: The same of females.}
    net_migrant_count: {kind: count, optional: true, synonyms: [net migration, net migrants], about: "Arrivals less departures in a year, from the country and from abroad together."}
    e0: {kind: number, optional: true, min: 10, max: 115, about: "The life expectancy of both sexes, which then differ as the parent's do."}
  usual:
    tfr: *usual_tfr
    e0_male: *usual_e0
    e0_female: *usual_e0
    e0: *usual_e0

net_migration:
  about: A scenario's net migrants by age and sex, in place of a total among its assumptions.
  key: [scenario_id, year, sex, age]
  value: net_count
  keeps_both_sexes: true
  holds: events
  columns:
    scenario_id: scenario_id
    year: period
    sex: sex
    age: age
    net_count: {kind: count, about: "Immigrants less emigrants in a year, by their age at its end."}

given_projections:
  about: A projection made elsewhere. A scenario with rows here is not projected, only shared among its areas.
  key: [scenario_id, year, sex, age]
  value: person_count
  needs_its_name: true
  holds: people
  proofs: [has_every_age, has_both_sexes]
  columns:
    scenario_id: scenario_id
    year: {kind: whole, about: The year.}
    sex: {kind: sex, choices: [male, female], about: One of the two sexes.}
    age: age
    person_count: person_count

area_shares:
  about: Weights of sibling areas for `given_shares`, in any unit. Other years are interpolated.
  key: [scenario_id, year, area_id]
  value: weight
  columns:
    scenario_id: scenario_id
    year: period
    area_id: {like: area_id, refers_to: [areas]}
    weight: {kind: count, min: 0, about: The area's weight among its siblings.}

age_bands:
  about: Ages to sum in every projection, such as school ages.
  key: [band_id]
  needs_its_name: true
  columns:
    band_id: {kind: text, about: The name of the band.}
    age: age
