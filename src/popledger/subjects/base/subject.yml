title: The adjusted base
position: 65
also_runs_if: >-
  exists (from popledger_inputs.scenarios where base = 'adjusted')
  or exists (from popledger_inputs.settings where split_part(setting, '.', 1) = 'base')
