title: Projections
position: 80
section: Projections
also_runs_if: >-
  exists (from popledger_inputs.life_tables) or exists (from popledger_inputs.settings where setting = 'country')
