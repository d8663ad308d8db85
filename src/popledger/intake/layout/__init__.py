"""From the cells of a sheet to its figures, each with a label on every axis."""
