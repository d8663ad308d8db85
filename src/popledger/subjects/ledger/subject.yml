title: The ledger
position: 20
section: Every person accounted for
always_runs: true
