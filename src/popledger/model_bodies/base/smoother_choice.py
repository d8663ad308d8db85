"""Chooses how to smooth a census, by the indices of its top area."""

from typing import Any, NamedTuple

# The UN's bands of the joint score: accurate below the first, and highly inaccurate above the second.
INACCURATE_SCORE, HIGHLY_INACCURATE_SCORE = 20, 40
# The UN calls heaping approximate, or worse, above this Whipple's index, and ages highly accurate below the other.
HEAPED_ABOVE, UNHEAPED_BELOW = 110, 105
# Misreported ages disturb the age ratios of both sexes. If one sex scores below this, the other's hump is real.
REGULAR_AGE_RATIO_SCORE = 5
# With fewer people, chance alone can take Whipple's index above 110.
FEWEST_FOR_WHIPPLE = 5000

NONE, GRADUATION = "none", "graduation"


class Choice(NamedTuple):
    """A smoother's name, `graduation` for single ages within their own groups, or `none`."""

    method: str
    reason: str


def choose_smoother(top: Any) -> Choice:
    """`top` is a row of int_base__areas."""
    score, whipple = top.un_joint_score, top.whipple_index
    is_heaped = whipple is not None and whipple > HEAPED_ABOVE and top.person_count >= FEWEST_FOR_WHIPPLE
    if score is None:
        return _groups_kept("there is no UN joint score to choose a smoother by", whipple, is_heaped)
    if not top.is_large_enough_to_score:
        return _groups_kept("in so small a population the UN joint score is mostly chance", whipple, is_heaped)
    said = f"the UN joint score is {score:.1f}"
    if score < INACCURATE_SCORE:
        return _groups_kept(f"{said}, under {INACCURATE_SCORE}", whipple, is_heaped)
    if not is_heaped and top.least_age_ratio_score < REGULAR_AGE_RATIO_SCORE:
        cause = "one sex has regular ages, so it may be a real imbalance of the sexes, as of labour migrants or an army"
        return Choice(NONE, f"{said}, but {cause}")
    caution = "; a real imbalance of the sexes also raises it"
    if whipple is not None and whipple < UNHEAPED_BELOW:
        caution = (
            "; as single ages show no heaping, the irregular groups may be real, and `base.smoothing: none` keeps them"
        )
    if score <= HIGHLY_INACCURATE_SCORE:
        return Choice("arriaga", f"{said}, from {INACCURATE_SCORE} to {HIGHLY_INACCURATE_SCORE}{caution}")
    return Choice("strong", f"{said}, over {HIGHLY_INACCURATE_SCORE}{caution}")


def _groups_kept(reason: str, whipple: float | None, is_heaped: bool) -> Choice:
    if is_heaped:
        return Choice(GRADUATION, f"{reason}, but Whipple's index is {whipple:.0f}, over {HEAPED_ABOVE}")
    return Choice(NONE, reason)
