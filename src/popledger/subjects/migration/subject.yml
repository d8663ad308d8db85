title: Migration
position: 90
section: Migration
# Two censuses alone give net migration by survival ratios, and person records give regressions.
also_runs_if: >-
  (select min(census_id) != max(census_id) from popledger_inputs.population)
  or exists (from private.popledger_inputs.regression_cells)
