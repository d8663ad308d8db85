"""Keeps the census's sex ratio in the projection of an area that is nearly all of one sex, such as a camp."""

import numpy as np

from popledger.methods.arrays import Floats, divide

# An area is lopsided if one sex is under this share of its people, and too few to have an age pattern of its own.
SCARCE_SHARE, FEWEST_FOR_A_PATTERN = 0.25, 100


def with_lopsided_areas_held(projected: Floats, counted: Floats) -> Floats:
    """Give each lopsided area its census's shares of the sexes, at every age and in every year.

    `projected` is by area, year, sex and age, and `counted` by area and sex. The other areas make the opposite
    exchange, as far as they can, so that each area's people and the parent's sexes and ages stay as they were.
    """
    scarce = counted.min(axis=-1)
    is_held = (scarce < SCARCE_SHARE * counted.sum(axis=-1)) & (scarce < FEWEST_FOR_A_PATTERN)
    if is_held.all() or not is_held.any():
        return projected
    held, others = projected[is_held], projected[~is_held]
    shares = divide(counted[is_held], counted[is_held].sum(axis=-1, keepdims=True))
    gains = held.sum(axis=-2, keepdims=True) * shares[:, None, :, None] - held
    wanted, available = np.maximum(gains.sum(axis=0), 0), others.sum(axis=0)
    share_possible = np.where(wanted > available, divide(available, wanted), 1).min(axis=-2, keepdims=True)
    given_up = others * divide(share_possible * wanted, available)
    result = projected.copy()
    result[is_held] += share_possible * gains
    # For each person of one sex that they give up, the other areas take one of the other sex.
    result[~is_held] += given_up[..., ::-1, :] - given_up
    return result
