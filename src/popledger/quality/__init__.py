"""The checks of a load. SQL gathers the figures, and Great Expectations judges them."""
