title: Flat views
position: 110
always_runs: true
