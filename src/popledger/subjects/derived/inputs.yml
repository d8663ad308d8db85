participation:
  about: Heads of household, workers or pupils per person. Years are joined by straight lines, and ages with no row have none.
  key: [series_id, area_id, year, sex, age]
  value: rate
  holds: rates
  topic: participation
  needs_its_name: true
  has_everyday_name: true
  proofs: [are_within_limits, areas_are_names]
  usual_per: 100
  columns:
    series_id: {kind: text, from_name: true, synonyms: [series], about: "What is counted, such as `labour force`."}
    area_id: counted_area
    year: calendar_year
    sex: {like: sex, if_absent: both}
    age: age
    rate: {kind: number, min: 0, max: 2, synonyms: [participation rate], about: "Per person, not per 100. Gross enrolment may exceed 1."}
  usual:
    rate: {min: 0, max: 1, high: "gross enrolment, which is right as it is; or else a rate per 100"}
