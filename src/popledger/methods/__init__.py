"""Demographic formulas as pure functions on arrays. Nothing here knows of dbt, files or tables."""
