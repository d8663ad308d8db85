"""The shapes that counts by age take. They tell people from deaths, births and households."""

from popledger.intake.roles.ladder import is_from_birth
from popledger.intake.values.ages import AgeGroup

ByAge = dict[AgeGroup, float]

CHILDHOOD_ENDS, OLD_AGE = 10, 60
# Women bear children from 15 to 49, and nearly all of them before 45.
MOTHERS_BEGIN, MOST_MOTHERS_END, MOTHERS_END = 15, 45, 50
# A first group of mothers is `under 20` at the widest, and a last is `40 and over`.
MOTHERS_BEGIN_BY, MOTHERS_END_AFTER = 20, 40
# With fewer groups or fewer counted, any shape may be chance.
FEWEST_GROUPS, FEWEST_COUNTED = 5, 200
# Deaths under 5 are several times those at 5-9 in every country. People never are.
INFANT_PEAK = 2.5
# Japan has the least share of its deaths under age 5, and that is twice this.
LEAST_INFANT_SHARE = 0.0005
FEWEST_CHILD_DEATHS, FEWEST_TO_EXPECT_INFANTS = 50, 10_000
# Per year of age, children are more than this share of the largest cohort, even where most are migrant workers.
FEWEST_CHILDREN_TO_PEAK = 0.08
# Migrants and holders of permits have fewer than this, and few populations do.
USUAL_CHILDREN_TO_PEAK = 0.25
# Movers of 20 to 34 are over so many times as dense as those of 10 to 19. Only labour and student towns match that.
YOUNG_ADULTS_TO_TEENAGERS = 2.5
TEENAGERS, YOUNG_ADULTS = range(10, 20), range(20, 35)
# A group that is more than so many times any other is a mistyped cell, which the totals will name.
STEEPEST_PEAK = 2
# No nation has this share of its people aged 60 and over, though a retirement town may.
OLDEST_NATION = 0.4
OLDEST_TOWN = 0.6
# More than this share of births is to mothers of 15 to 44.
MOTHERS_SHARE = 0.97
# Most who move in a year are young: nearly everywhere two in three are under 40.
MOVERS_UNDER_40 = 0.6


def can_be_judged(counts: ByAge) -> bool:
    return len(counts) >= FEWEST_GROUPS and sum(counts.values()) >= FEWEST_COUNTED


def spans_a_life(ladder: list[AgeGroup]) -> bool:
    return is_from_birth(ladder) and ladder[-1].start >= OLD_AGE


def share_aged(counts: ByAge, start: int, end: int | None = None) -> float:
    """Return the share in the groups that begin within these ages."""
    among = (count for group, count in counts.items() if start <= group.start and (end is None or group.start < end))
    return sum(among) / (sum(counts.values()) or 1)


def parts_children(counts: ByAge) -> bool:
    """Whether ages 0-4 and 5-9 can be told apart."""
    return {0, 5, 10} <= {group.start for group in counts}


def has_infant_peak(counts: ByAge) -> bool:
    return parts_children(counts) and share_aged(counts, 0, 5) > INFANT_PEAK * share_aged(counts, 5, 10) > 0


def lacks_infants(deaths: ByAge) -> bool:
    """Whether there are enough deaths to show a peak in infancy, and there is none, as with most single causes."""
    total = sum(deaths.values())
    are_too_few = total >= FEWEST_TO_EXPECT_INFANTS and share_aged(deaths, 0, 5) < LEAST_INFANT_SHARE
    are_level = total * share_aged(deaths, 0, CHILDHOOD_ENDS) >= FEWEST_CHILD_DEATHS and not has_infant_peak(deaths)
    return are_too_few or are_level


def lacks_children(people: ByAge, least_to_peak: float) -> bool:
    """Whether those under 10 number less than this share of the largest group, per year of age."""
    per_year = {group: count / (group.end - group.start) for group, count in people.items() if group.end}
    children = [count for group, count in per_year.items() if group.start < CHILDHOOD_ENDS]
    *_, second, largest = sorted(per_year.values())
    return bool(children) and max(children) < least_to_peak * min(largest, STEEPEST_PEAK * second)


def has_hump_of_young_adults(people: ByAge) -> bool:
    """Whether young adults tower over teenagers, per year of age, as they do among migrants."""

    def per_year(ages: range) -> float:
        within = [group for group in people if group.end and group.start in ages and group.end - 1 in ages]
        return sum(people[group] for group in within) / (sum((group.end or 0) - group.start for group in within) or 1)

    return per_year(YOUNG_ADULTS) > YOUNG_ADULTS_TO_TEENAGERS * per_year(TEENAGERS) > 0


def has_hump_of_mothers(counts: ByAge) -> bool:
    """Whether nearly all lie at ages 15 to 44, although the ladder goes on. A first group of `under 20` counts."""
    youngest = min(counts, key=lambda group: group.start)
    start = youngest.start if (youngest.end or 0) > MOTHERS_BEGIN else MOTHERS_BEGIN
    return share_aged(counts, start, MOST_MOTHERS_END) > MOTHERS_SHARE
