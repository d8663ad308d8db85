coverage:
  about: The net undercount that a post-enumeration survey found. Rows are its margins, so they may overlap.
  key: [census_id, area_id, sex, age]
  needs_its_name: true
  ages_may_overlap: true
  columns:
    census_id: {kind: text, about: The census.}
    area_id: area_id
    sex: {like: sex, default: both}
    age: {like: age, default: 0+}
    net_undercount_pct:
      kind: number
      min: -50
      max: 80
      synonyms: [net undercount, net undercount rate, undercount, undercount pct]
      about: Those missed less those counted wrongly, as a percentage of the true population. An overcount is negative.
