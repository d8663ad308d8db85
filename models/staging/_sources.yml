# The tables that a load works out as it reads. Those that users give are in _input_sources.yml.
sources:
  - name: reader
    schema: popledger_inputs
    tables:
      - name: printed_totals
  - name: records
    database: private
    schema: popledger_inputs
    tables:
      - name: regression_cells
      - name: event_days
      - name: event_months
      - name: event_homes
      - name: event_flows
      - name: event_area_days
      - name: event_carry_overs
      - name: secrets
  - name: settings
    schema: popledger_inputs
    tables:
      - name: settings
