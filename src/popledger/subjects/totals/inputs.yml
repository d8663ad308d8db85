control_totals:
  about: Totals that the load must meet. They include people of unknown age or sex.
  key: [census_id, area_id, sex]
  value: person_count
  needs_its_name: true
  columns:
    census_id: census_id
    area_id: counted_area
    sex: {like: sex, if_absent: both}
    person_count: person_count
    tolerance: {kind: count, default: "0", min: 0, about: "The difference allowed, in people."}
