title: Quality
position: 120
section: Published values
marts_folder: quality
also_runs_if: exists (from popledger_inputs.settings where setting = 'published_values')
