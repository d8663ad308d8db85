# Files of records, which a load summarises as it reads them, and the tables that it derives from them.

records:
  microdata:
    about: Weighted person records of a census or survey, which give `population`, `birthplace`, `previous_residence` and `migrant_status`.
    key: []
    columns:
      census_id: {like: census_id, synonyms: [census, census year, year]}
      area_id: {like: counted_area, synonyms: [area, residence, geolev1], about: "The area of residence. Several variables are levels, the widest first."}
      sex: {kind: sex, default: both, synonyms: [sexe, gender], about: "`male` or `female`."}
      age: {kind: age, default: 0+, synonyms: [age in years], about: Age in completed years.}
      weight: {kind: number, default: "1", synonyms: [perwt, asecwt, wtfinl, person weight, sample weight, wgt, wt, poids], about: The people that the record stands for.}
      subgroup: {kind: subgroup, optional: true, synonyms: [locality, urban, milieu], about: A variable whose categories become subgroups.}
      birth_area_id: {kind: area, optional: true, synonyms: [birthplace, birth area, birth region, place of birth], about: "The area of birth, or `same`, `elsewhere` or `abroad`."}
      previous_area_id: {kind: area, optional: true, synonyms: [previous residence, previous area, previous region], about: The same for the residence some years ago.}
      years_ago: {kind: whole, default: "5", about: "Those years, given under `constants`."}
      has_migrated: {kind: flag, optional: true, about: "`yes`, `no` or `abroad`. Each of several variables is a question of its own."}
      children_born: {kind: whole, optional: true, synonyms: [chborn, children ever born, ceb], about: "A woman's children ever born, which give `parities` and `mothers`."}
      children_surviving: {kind: whole, optional: true, synonyms: [chsurv], about: Those who are still alive.}
      recent_births: {kind: whole, optional: true, synonyms: [birthslyr, births last 12 months], about: "Her births in the last twelve months. A blank counts as none."}
      is_head: {kind: flag, optional: true, synonyms: [relate, relationship, relationship to head], about: "`head`, `yes` or `1` for the head of a household, for `head_subgroups`."}

  cdr_events:
    about: Call records, in any number of CSV or Parquet files, with rows in any order.
    key: []
    columns:
      subscriber_id: {kind: text, synonyms: [msisdn, caller_id, subscriber, user_id, imsi], about: "The subscriber, as a number or a pseudonym."}
      event_time: {kind: text, synonyms: [datetime, call_datetime, start_time, timestamp], about: "A local time, a time with an offset, or Unix seconds."}
      cell_id: {kind: text, synonyms: [location_id, caller_antenna, antenna_id, cell], about: A cell of `cdr_cells`.}
      recipient_id: {kind: text, optional: true, about: "The other party, where one row holds both."}
      recipient_cell_id: {kind: text, optional: true, synonyms: [recipient_antenna], about: "Their cell. With it, the row is two events."}

# Tables that a load works out from records, for the models to read.
derived:
  regression_cells:
    about: Records and their weights by outcome and profile of predictors.
    is_private: true
    key: [census_id, regression_id, outcome, profile]
    columns:
      census_id: {kind: text, about: The census or sample.}
      regression_id: {kind: text, about: The regression.}
      question: {kind: text, about: The question that tells migrants.}
      predictors: {kind: text, about: "A JSON list of the predictors, with their kinds and reference categories."}
      outcome: {kind: text, about: "`migrant`, `stayer` or `left_out`."}
      profile: {kind: text, about: A JSON list of the predictors' values.}
      record_count: {kind: whole_count, about: Records.}
      weight_sum: {kind: number, about: The sum of their weights.}
      squared_weight_sum: {kind: number, about: The sum of the squares of those.}

  event_files:
    about: The rows of each file of call records.
    is_private: true
    key: [file_name]
    columns:
      file_name: {kind: text, about: The file.}
      row_count: {kind: whole_count, about: Its rows.}
      unreadable_count: {kind: whole_count, about: Those that were set aside.}
      faults: {kind: text, about: Why.}
      first_unreadable_row: {kind: whole, about: The first of them.}

  event_trailers:
    about: The lines of each text file of call records, and what its trailer says of them.
    is_private: true
    key: [file_name]
    columns:
      file_name: {kind: text, about: The file.}
      layout_id: {kind: text, about: The same for files with the same columns.}
      record_count: {kind: whole_count, about: Its lines between header and trailer that are not empty.}
      other_line_count: {kind: whole_count, about: The lines of its header and trailer.}
      has_trailer: {kind: flag, about: True if its last line is a control record.}
      stated_count: {kind: whole_count, about: The records that the trailer gives.}

  event_cells:
    about: How each row of cdr_cells was placed.
    is_private: true
    key: [source_file, source_row]
    columns:
      cell_id: {kind: text, about: The cell.}
      placement: {kind: text, about: "`given`, `inside`, `nearest` or `unplaced`."}

  event_days:
    about: The counts of each day with events.
    is_private: true
    key: [day_number]
    columns:
      day_number: {kind: whole, about: Days since 1 January 1970.}
      event_count: &tally {kind: whole_count, about: See fct_cdr_days.}
      subscriber_count: *tally
      cell_count: *tally
      hour_count: *tally
      unknown_cell_event_count: *tally
      duplicated_row_count: *tally
      surplus_row_count: *tally

  event_months:
    about: The months with events.
    is_private: true
    key: [month_number]
    columns:
      month_number: &month_number {kind: whole, about: Months since January of the year 0.}
      is_gap: {kind: flag, about: It has too few days to give homes.}
      is_closed: {kind: flag, about: It keeps its results.}
      has_relocations: {kind: flag, about: Its homes were compared with earlier ones.}

  event_area_days:
    about: The events of each day at the cells of each area.
    is_private: true
    key: [day_number, area_id]
    columns:
      day_number: {kind: whole, about: Days since 1 January 1970.}
      area_id: area_id
      event_count: *tally

  event_carry_overs:
    about: Subscribers with a home both in a month and in the earlier one that it is compared with.
    is_private: true
    key: [month_number]
    columns:
      month_number: *month_number
      earlier_month_number: *month_number
      subscriber_count: subscriber_count

  event_homes:
    about: Subscribers by home, which is blank for the unlocatable.
    is_private: true
    key: [month_number, area_id]
    columns:
      month_number: *month_number
      area_id: area_id
      subscriber_count: subscriber_count

  event_flows:
    about: Subscribers whose home changed.
    is_private: true
    key: [month_number, origin_id, destination_id]
    columns:
      month_number: *month_number
      origin_id: area_id
      destination_id: area_id
      subscriber_count: subscriber_count
