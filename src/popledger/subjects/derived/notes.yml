- says: >-
    These series are missing for some projected areas, which have no rates at or above them: {}.
  query: select distinct series_id from popledger_steps.int_derived__areas where rates_area_id is null and depth > 0
