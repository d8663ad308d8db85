life_tables:
  about: Life tables, abridged or by single age. Each needs one of `mx`, `lx`, `qx`, `person_years` and `survival_ratio`, and uses the first that is complete.
  key: [life_table_id, year, sex, age]
  one_of: [survival_ratio, person_years, mx, lx, qx]
  holds: rates
  topic: survival
  proofs: [are_within_limits, survivors_fall, mortality_rises]
  ages_may_overlap: true
  columns:
    life_table_id: {kind: text, from_name: true, about: The table.}
    year: period
    sex: sex
    age: age
    mx: {kind: number, optional: true, min: 0, max: 3, about: Deaths per person-year.}
    qx: {kind: number, optional: true, min: 0, max: 1, about: The probability of dying in the group.}
    lx: {kind: count, optional: true, min: 0, about: Survivors to the start of the group.}
    person_years: {kind: count, optional: true, min: 0, about: Years lived in the group (Lx).}
    radix: {kind: count, default: "100000", min: 1, about: The births behind `person_years`.}
    survival_ratio: {kind: number, optional: true, min: 0, max: 1, about: "Survival into the group, and from birth for the youngest."}
    interval_years: {kind: whole, optional: true, min: 1, about: "The years that a ratio spans; by default, the width of the groups."}
    infant_rule: infant_rule
  usual:
    mx: {ages: [5, 49], min: 0, max: 0.1, high: "deaths per 100 or 1,000 person-years, not per one"}
    qx: {ages: [5, 49], min: 0, max: 0.4, high: "a percentage or the probability of surviving, not that of dying"}
    survival_ratio: {ages: [10, 49], min: 0.5, max: 1, low: "the probability of dying, not of surviving"}

model_life_tables:
  about: Families of model life tables, as the United Nations publishes them. A scenario names one as its life table.
  key: [family, sex, e0, age]
  proofs: [mortality_rises]
  ages_may_overlap: true
  columns:
    family:
      kind: text
      rather: Type_MLT
      codes: {CD East: CD_East, CD North: CD_North, CD South: CD_South, CD West: CD_West, UN Chilean: UN_Chilean, UN Far_East_Asian: UN_Far_Eastern,
        UN General: UN_General, UN Latin: UN_Latin_American, UN South_Asian: UN_South_Asian}
      about: "The family, such as `CD_North`."
    sex: {like: sex, codes: {"1": male, "2": female}, about: "`male` or `female`, or `1` and `2` for them."}
    e0: {kind: number, about: The life expectancy of this level.}
    age: age
    mx: {kind: number, min: 0, about: Deaths per person-year.}
    infant_rule: {like: infant_rule, default: coale_demeny}
  usual:
    mx: {ages: [5, 49], min: 0, max: 0.1, high: "deaths per 100 or 1,000 person-years, not per one"}

fertility_rates:
  about: Age-specific fertility rates.
  key: [fertility_id, year, age]
  value: asfr
  holds: rates
  topic: fertility
  proofs: [are_within_limits, is_a_fertility_curve]
  usual_per: 1000
  ages_may_overlap: true
  columns:
    fertility_id: {kind: text, from_name: true, about: The schedule.}
    year: period
    age: age
    asfr: {kind: number, min: 0, max: 1, about: "Births per woman per year, not per 1,000."}
  usual:
    asfr: {min: 0, max: 0.5, high: "births in five years, or per 100 or 1,000 women, not per woman and year"}
