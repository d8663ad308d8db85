population:
  about: Census counts by age and sex. This alone is a useful load.
  key: [census_id, area_id, subgroup, sex, age]
  value: person_count
  holds: people
  topic: people
  proofs: [heading_is_of_people, says_people, classifies_people, is_a_pyramid, is_not_of_migrants, ages_are_not_sizes,
    are_counts, areas_are_names, has_no_rates_among_its_areas, has_every_age, has_both_sexes]
  columns:
    census_id: census_id
    area_id: counted_area
    sex: counted_sex
    age: counted_age
    person_count: {like: person_count, allows_blank: true}
    subgroup: subgroup

censuses:
  about: Census dates. A census that is not listed is dated 1 July of the year in its identifier.
  key: [census_id]
  proofs: [lists_each_once]
  columns:
    census_id: {kind: text, about: The census or sample.}
    census_date: {kind: date, allows_blank: true, about: The reference date.}
    census_name: {kind: text, optional: true, about: A name to show.}
    comparison_set: {kind: text, default: census, about: Intercensal methods pair censuses within one set only.}
    is_simulated: is_simulated

digit_sums:
  about: People by last digit of age, which give Myers' index where single ages are not at hand.
  key: [census_id, area_id, subgroup, sex, age, digit]
  value: person_count
  ages_may_overlap: true
  columns:
    census_id: census_id
    area_id: counted_area
    sex: sex
    age: {kind: age, about: "The ages summed: `10-89` and `20-89`, or `10-79` and `20-89` for Myers' original form."}
    digit: {kind: whole, min: 0, max: 9, about: The last digit of age.}
    person_count: person_count
    subgroup: subgroup
