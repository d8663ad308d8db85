title: Call records
position: 100
section: Call records
also_runs_if: >-
  exists (from private.popledger_inputs.event_files)
  or exists (from private.popledger_inputs.event_cells)
  or exists (from private.popledger_inputs.event_days)
  or exists (from private.popledger_inputs.event_months)
  or exists (from private.popledger_inputs.event_homes)
  or exists (from private.popledger_inputs.event_flows)
