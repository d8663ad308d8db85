"""The children under 10 that a census's women would have, as PAS's BASEPOP gives them (Arriaga 1994)."""

import numpy as np

from popledger.methods.arrays import Floats, divide

# The children aged 0, 1-4 and 5-9, and the years before the census at which the births behind each are taken.
CHILD_STARTS = np.array([0, 1, 5])
YEARS_BEFORE = np.array([0.5, 2.5, 7.5])
# The women who were of childbearing age at some time in those ten years, in five-year groups.
WOMEN_STARTS = np.arange(15, 60, 5)
MOTHER_GROUP_COUNT = 7


def yearly_births(women: Floats, women_lived: Floats, fertility: Floats) -> Floats:
    """Return the births of a year at each of `YEARS_BEFORE`.

    `women` are those of `WOMEN_STARTS` at the census, `women_lived` their 5Lx at each of the three dates, and
    `fertility` the rates of ages 15-49 at each.
    """
    five_before = women[1:] * divide(women_lived[1, :-1], women_lived[1, 1:])
    ten_before = five_before[1:] * divide(women_lived[2, :-2], women_lived[2, 1:-1])
    now, five_before = women[:MOTHER_GROUP_COUNT], five_before[:MOTHER_GROUP_COUNT]
    mothers = np.array([0.9 * now + 0.1 * five_before, (now + five_before) / 2, (five_before + ten_before) / 2])
    return np.asarray((mothers * fertility).sum(axis=-1))


def surviving_children(births: Floats, lived: Floats) -> Floats:
    """Return the children of `CHILD_STARTS`, from one sex's `yearly_births` and its L(x) by date and group."""
    under_five = lived[:, :2].sum(axis=-1)
    infants = births[0] * lived[0, 0]
    # Those of 5-9 lived their first years at the earliest date's mortality, and the last five at the middle one's.
    older = births[2] * under_five[2] * lived[1, 2] / under_five[1]
    return np.array([infants, max(births[1] * under_five[1] - infants, 0), older])
