areas:
  about: The hierarchy of areas, of any depth.
  key: [area_id]
  known_by: [parent_id]
  proofs: [lists_each_once]
  columns:
    area_id: area_id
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
    area_id: area_id

boundaries:
  about: Outlines of areas, for maps and for placing cells. A shapefile, GeoPackage or GeoJSON file gives them, whatever its name.
  key: [area_id, geometry]
  columns:
    area_id: area_id
    geometry: {kind: text, allows_blank: true, synonyms: [wkt], about: "Well-known text, in degrees of longitude and latitude."}
