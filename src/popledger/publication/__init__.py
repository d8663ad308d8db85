"""`popledger tables`: the numbered tables of a statistical report, in whole people that add up."""
