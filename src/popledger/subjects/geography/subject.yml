title: Geography
position: 40
section: Areas
source: census
always_runs: true
