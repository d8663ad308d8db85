title: Between censuses
position: 50
section: Areas
source: census
also_runs_if: (select min(census_id) != max(census_id) from popledger_inputs.population)
