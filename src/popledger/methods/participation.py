"""Rates of participation, at the ages of a projection."""

from popledger.methods.arrays import Floats, Integers, divide


def at_projected_ages(rates: Floats, starts: Integers, person_years: Floats | None) -> Floats:
    """Return rates by single age for the groups that begin at `starts`, within which they do not change.

    In the open group they may, if there is a life table's L(x): its ages are taken to be those of that table.
    """
    grouped = rates[..., starts]
    if person_years is not None:
        lived = person_years[..., starts[-1] :]
        grouped[..., -1] = divide((rates[..., starts[-1] :] * lived).sum(axis=-1), lived.sum(axis=-1))
    return grouped
