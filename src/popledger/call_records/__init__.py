"""Runs the dbt models of call records over the days and months that have changed, on DuckDB or on Spark."""
