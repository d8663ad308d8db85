cdr_cells:
  about: Where the cells of `cdr_events` are. Each needs `area_id`, or coordinates and `boundaries`. A cell that moves has a row for each place.
  is_private: true
  key: [cell_id, valid_from]
  one_of: [area_id, longitude]
  columns:
    cell_id: {kind: text, synonyms: [location_id, antenna_id, cell, cgi, id], about: The cell.}
    area_id: {like: area_id, optional: true, synonyms: [area, locality, pcode]}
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
    month: month
    area_id: area_id
    subscriber_count: subscriber_count
    is_simulated: is_simulated

cdr_flows:
  about: Subscribers whose home changed, under the later month.
  is_private: true
  key: [month, origin_id, destination_id]
  value: subscriber_count
  columns:
    month: month
    origin_id: {kind: area, about: The area of the earlier home.}
    destination_id: {kind: area, about: The area of the later home.}
    subscriber_count: subscriber_count
    is_simulated: is_simulated

resident_baseline:
  about: The count that each area's residents start from. Without it, the nearest census of that area.
  is_private: true
  key: [area_id]
  value: person_count
  needs_its_name: true
  columns:
    area_id: area_id
    month: month
    person_count: person_count

change_rates:
  about: Change other than by relocation. Without it, a projection, else two censuses, else zero.
  is_private: true
  key: [area_id, year]
  value: monthly_change_pct
  columns:
    area_id: area_id
    year: {kind: whole, about: The year. Other years take the nearest.}
    monthly_change_pct: {kind: number, min: -50, max: 50, about: Percent a month.}
  usual:
    monthly_change_pct: {min: -1, max: 1, low: "percent a year or per 1,000, not percent a month", high: "percent a year or per 1,000, not percent a month"}

sims_per_user:
  about: SIM cards per subscriber. An area inherits its parent's; the default is 1.
  is_private: true
  key: [area_id, year]
  value: sims_per_user
  columns:
    area_id: area_id
    year: {kind: whole, optional: true, about: The year. Other years take the nearest.}
    sims_per_user: {kind: number, min: 0.1, max: 20, about: The mean number.}

# Records of people, which are summed and never kept. 
  usual:
    sims_per_user: {min: 1, max: 5, low: "users per SIM card, or SIM cards per resident", high: "a percentage, not a mean number"}
