# Written by `make manual` from the subjects' inputs.yml.
sources:
- name: census
  schema: popledger_inputs
  tables:
  - name: population
  - name: censuses
  - name: digit_sums
  - name: control_totals
  - name: areas
  - name: absent_areas
  - name: boundaries
  - name: crosswalk
- name: base
  schema: popledger_inputs
  tables:
  - name: coverage
- name: estimation
  schema: popledger_inputs
  tables:
  - name: mothers
  - name: parities
  - name: deaths
  - name: un_rates
- name: registers
  schema: popledger_inputs
  tables:
  - name: births
  - name: moves
- name: rates
  schema: popledger_inputs
  tables:
  - name: life_tables
  - name: model_life_tables
  - name: fertility_rates
- name: projection
  schema: popledger_inputs
  tables:
  - name: scenarios
  - name: assumptions
  - name: regional_assumptions
  - name: net_migration
  - name: given_projections
  - name: area_shares
  - name: age_bands
- name: derived
  schema: popledger_inputs
  tables:
  - name: participation
- name: migration
  schema: popledger_inputs
  tables:
  - name: birthplace
  - name: previous_residence
  - name: migration_rates
  - name: migrant_stocks
  - name: migrant_status
  - name: out_migrants
  - name: district_predictors
  - name: area_rates
  - name: area_assumptions
- name: mobility
  database: private
  schema: popledger_inputs
  tables:
  - name: cdr_cells
  - name: cdr_homes
  - name: cdr_flows
  - name: resident_baseline
  - name: change_rates
  - name: sims_per_user
