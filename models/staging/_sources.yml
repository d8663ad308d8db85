# The tables that `popledger build` reads from a data folder. docs/inputs.md describes their columns.
sources:
  - name: census
    schema: popledger_inputs
    tables:
      - name: population
      - name: censuses
      - name: areas
      - name: absent_areas
      - name: boundaries
      - name: crosswalk
      - name: control_totals
      - name: digit_sums
      - name: printed_totals
  - name: rates
    schema: popledger_inputs
    tables:
      - name: life_tables
      - name: model_life_tables
      - name: fertility_rates
  - name: estimation
    schema: popledger_inputs
    tables:
      - name: mothers
      - name: parities
      - name: deaths
      - name: un_rates
  - name: projection
    schema: popledger_inputs
    tables:
      - name: scenarios
      - name: assumptions
      - name: net_migration
      - name: given_projections
      - name: area_shares
      - name: age_bands
  - name: migration
    schema: popledger_inputs
    tables:
      - name: birthplace
      - name: previous_residence
      - name: migration_rates
      - name: out_migrants
      - name: district_predictors
      - name: migrant_stocks
      - name: migrant_status
      - name: area_rates
      - name: area_assumptions
  - name: mobility
    database: private
    schema: popledger_inputs
    tables:
      - name: cdr_homes
      - name: cdr_flows
      - name: resident_baseline
      - name: change_rates
      - name: sims_per_user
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
