crosswalk:
  about: Puts censuses with different boundaries on common areas, for the intercensal methods.
  key: [census_id, area_id, common_area_id]
  needs_its_name: true
  columns:
    census_id: {kind: text, optional: true, about: The census. Blank is every census that has an area listed here which is not a common one.}
    area_id: {kind: area, about: An area of that census.}
    common_area_id: {kind: area, about: The common area that it lies in. One that is not itself listed keeps its own people.}
    weight: {kind: number, default: "1", min: 0, max: 1, about: "The share of the area's people that lie in it."}
