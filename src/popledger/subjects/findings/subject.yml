title: Findings
position: 10
always_runs: true
