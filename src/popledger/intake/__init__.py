"""From a data folder's files to tidy input tables."""
