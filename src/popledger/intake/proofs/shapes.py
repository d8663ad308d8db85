"""The shapes that counts by age take. They tell people from deaths, births and households."""

from popledger.intake.values.ages import AgeGroup

ByAge = dict[AgeGroup, float]

# With fewer groups or fewer counted, any shape may be chance.
FEWEST_GROUPS, FEWEST_COUNTED = 5, 200
# Deaths under 5 are several times those at 5-9 in every country. People never are.
INFANT_PEAK = 2.5
# No nation has this share of its people aged 60 and over, though a retirement town may.
OLDEST_NATION = 0.4
OLDEST_TOWN = 0.6
# More than this share of births is to mothers of 15 to 44.
MOTHERS_SHARE = 0.97
# Most who move in a year are young: nearly everywhere two in three are under 40.
MOVERS_UNDER_40 = 0.6


def can_be_judged(counts: ByAge) -> bool:
    return len(counts) >= FEWEST_GROUPS and sum(counts.values()) >= FEWEST_COUNTED


def share_aged(counts: ByAge, start: int, end: int | None = None) -> float:
    """Return the share in the groups that begin within these ages."""
    among = (count for group, count in counts.items() if start <= group.start and (end is None or group.start < end))
    return sum(among) / (sum(counts.values()) or 1)


def parts_children(counts: ByAge) -> bool:
    """Whether ages 0-4 and 5-9 can be told apart."""
    return {0, 5, 10} <= {group.start for group in counts}


def has_infant_peak(counts: ByAge) -> bool:
    return parts_children(counts) and share_aged(counts, 0, 5) > INFANT_PEAK * share_aged(counts, 5, 10) > 0


def has_hump_of_mothers(counts: ByAge) -> bool:
    """Whether nearly all lie at ages 15 to 44, although the ladder goes on. A first group of `under 20` counts."""
    youngest = min(counts, key=lambda group: group.start)
    start = youngest.start if (youngest.end or 0) > 15 else 15
    return share_aged(counts, start, 45) > MOTHERS_SHARE
