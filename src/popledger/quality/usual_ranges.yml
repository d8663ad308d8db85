# The ranges outside which a possible value draws a warning, with the likely mistake on each side.
# They are judgements, set to hold the UN's estimates and projections for 2000-2100 in all but years of catastrophe.
# A range is of the `measure` of that name where the table has one, else of the column; `ages` are those it holds for.

assumptions:
  tfr: {min: 0.6, max: 9, low: "the rate of one year of age, not children per woman", high: "a birth rate per 1,000, not children per woman"}
  mean_age_of_childbearing: {min: 22, max: 37, low: the age at first birth or marriage, high: the age of fathers}
  sex_ratio_at_birth: &sex_ratio_at_birth
    {min: 99, max: 130, low: "boys per girl, a percentage of births or girls per 100 boys, not boys per 100 girls", high: "boys per 1,000 girls, not per 100"}
  e0_male: &e0 {min: 25, max: 100, low: "life expectancy at an older age, not at birth", high: "months, not years"}
  e0_female: *e0
  e0: *e0
  imr_per_1000: {min: 0.5, max: 300, low: &per_birth "deaths per birth: multiply by 1,000", high: &per_more_births "deaths per 10,000 or 100,000 births, not per 1,000"}
  u5mr_per_1000: {min: 0.6, max: 500, low: *per_birth, high: *per_more_births}
  migration_male_pct: {min: 2, max: 99, low: &share "a share of 1: multiply by 100", high: "males per 100 females, not a percentage"}
  urban_pct: {min: 2, max: 100, low: *share, high: &per_1000 "per 1,000, not a percentage"}
  urban_growth_difference_pct: {min: -5, max: 10, low: &whole_period "the change over a whole period, not percent a year", high: *whole_period}
  aged_0_4_pct: {min: 1, max: 25, low: *share, high: the percentage of a wider age group}
  aged_15_64_pct: {min: 40, max: 90, low: *share, high: a dependency ratio}
  aged_15_49_female_pct: {min: 15, max: 80, low: *share, high: *per_1000}

area_assumptions:
  sex_ratio_at_birth: *sex_ratio_at_birth
  fertility_factor: {min: 0.4, max: 2, low: "a change, not a multiplier: write 1.1 for a tenth more", high: "children per woman, not a multiplier"}

life_tables:
  mx: &mx {ages: [5, 49], min: 0, max: 0.1, high: "deaths per 100 or 1,000 person-years, not per one"}
  qx: {ages: [5, 49], min: 0, max: 0.4, high: "a percentage or the probability of surviving, not that of dying"}
  survival_ratio: {ages: [10, 49], min: 0.5, max: 1, low: "the probability of dying, not of surviving"}

model_life_tables:
  mx: *mx

fertility_rates:
  asfr: {min: 0, max: 0.5, high: "births in five years, or per 100 or 1,000 women, not per woman and year"}

district_predictors:
  elderly_pct: {min: 0.5, max: 50, low: *share, high: *per_1000}
  sex_ratio: &adults {min: 40, max: 400, low: "a percentage of males, not males per 100 females", high: "males per 1,000 females, not per 100"}
  adult_sex_ratio: *adults

change_rates:
  monthly_change_pct: {min: -1, max: 1, low: &yearly "percent a year or per 1,000, not percent a month", high: *yearly}

sims_per_user:
  sims_per_user: {min: 1, max: 5, low: "users per SIM card, or SIM cards per resident", high: "a percentage, not a mean number"}
