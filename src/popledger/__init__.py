"""A demographic warehouse on dbt and DuckDB."""

from importlib.metadata import version

__version__ = version("popledger")
