title: Census
position: 30
section: Age and sex
always_runs: true
