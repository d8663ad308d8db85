"""The adjusted base: a census corrected for coverage and ages, on the reference day."""
