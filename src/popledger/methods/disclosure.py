"""A released import path, which the product does not use. See `for_old_callers`."""

from popledger.methods.for_old_callers import RESIDENTS_COST, TOTAL_COST, Hidden, suppress

__all__ = ["RESIDENTS_COST", "TOTAL_COST", "Hidden", "suppress"]
