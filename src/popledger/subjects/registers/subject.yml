title: Yearly estimates and registers
position: 75
section: Year by year
also_runs_if: >-
  exists (from popledger_inputs.deaths where year is not null)
  or exists (from popledger_inputs.settings where split_part(setting, '.', 1) = 'estimates')
