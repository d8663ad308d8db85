"""Ages as a ladder: labels that mean little one by one are read by the rungs next to them."""

import math
import re
from collections import Counter
from collections.abc import Collection, Iterable
from itertools import pairwise

from popledger.intake.values.ages import OLDEST_AGE, AgeGroup, age_group_in, age_group_of
from popledger.intake.values.cells import Cell, fold, text_of
from popledger.intake.values.dates import split_time
from popledger.intake.values.words import words_of

# Fewer could be the numbers of districts, or chance.
LEAST_RUNGS = 4
# So many groups cover all ages, or are single ages.
FULL_LADDER = 10
# A habit of labelling holds of more than this share of the groups. The first and the last often differ.
MOST_GROUPS = 0.7
# A word is usual among the ages if so many labels have it, and says nothing else if this share of them has it.
FEWEST_USES, MOST_LABELS = 7, 0.6
# Single numbers in unknown words are ages only if they run to old age.
FEWEST_SINGLE_AGES = 61
# From here on, fewer people have each age than the one before, unless it stands for all above it.
FALLING_FROM_AGE = 75
_AGE_WORDS = {"under", "up_to", "from", "over", "to", "year", "age"}


def longest_ladder(groups: Iterable[AgeGroup]) -> list[AgeGroup]:
    """Return the most groups that follow on with no gap, from the youngest age, and if possible to an open end."""
    ordered = sorted(set(groups) - {AgeGroup(0, None)}, key=lambda group: (-group.start, group.end or 0))

    def merit(ladder: list[AgeGroup]) -> tuple[float, int]:
        return (ladder[-1].end or float("inf"), len(ladder)) if ladder else (0, 0)

    from_age: dict[int | None, list[AgeGroup]] = {}
    for group in ordered:
        from_age[group.start] = max([group, *from_age.get(group.end, [])], from_age.get(group.start, []), key=merit)
    return from_age[ordered[-1].start] if ordered else []


def is_from_birth(ladder: list[AgeGroup]) -> bool:
    return bool(ladder) and ladder[0].start == 0


def with_dashes(labels: list[Cell]) -> dict[Cell, str]:
    """Return `AGE5-9` for `AGE59`, and so on, if such labels make a ladder from 0."""
    splits: dict[Cell, tuple[str, AgeGroup]] = {}
    for label in labels:
        runs = re.findall(r"\d+", text_of(label))
        if len(runs) == 1 and 2 <= len(digits := runs[0]) <= 6 and not re.search(r"(?i)\+|plus|under", text_of(label)):
            first, last = int(digits[: len(digits) // 2]), int(digits[len(digits) // 2 :])
            if first < last <= OLDEST_AGE:
                splits[label] = (text_of(label).replace(digits, f"{first}-{last}"), AgeGroup(first, last + 1))
    ladder = longest_ladder(group for _, group in splits.values())
    has_singles = sum(bool(re.fullmatch(r"\D*0?[123]\D*", text_of(label))) for label in labels) > 2
    is_ladder = len(ladder) > 2 and is_from_birth(ladder) and not has_singles
    return {label: text for label, (text, _) in splits.items()} if is_ladder else {}


def from_dates(labels: list[Cell]) -> dict[Cell, str]:
    """Return the ages that a spreadsheet has made into dates, such as 5-9, if other labels are ages."""
    groups = {label: group for label in labels if (group := age_group_of(label))}
    dates = [label for label in groups if split_time(text_of(label))[0]]
    return {label: groups[label].label for label in dates} if len(dates) < len(groups) else {}


def read_by_neighbours(texts: Iterable[str], known: list[AgeGroup]) -> dict[str, tuple[AgeGroup, str]]:
    """Read ages whose words are unknown. Return each text's group, and its words that say something else."""
    readings = {}
    for text in texts:
        words = words_of(text)
        if any(word.text.isdecimal() for word in words) and not re.search(r"\d[.,]\d", text):
            first, last = ([at for at, word in enumerate(words) if word.text.isdecimal()][end] for end in (0, -1))
            is_told = [w.text.isdecimal() or w.text == "-" or bool(w.meanings & _AGE_WORDS) for w in words]
            told = [word for word, is_known in zip(words, is_told, strict=True) if is_known]
            others = [
                w.text
                for at, w in enumerate(words)
                if not is_told[at] and not first < at < last and not w.meanings & {"filler"}
            ]
            numbers = [word for word in told if word.text.isdecimal()]
            is_bounded = any(word.meanings & _AGE_WORDS - {"to", "year", "age"} for word in told)
            if group := age_group_in(told) or (None if is_bounded else age_group_in(numbers)):
                readings[text] = (group, others)
    counts = Counter(fold(word) for _, others in readings.values() for word in set(others))
    groups = [*known, *(group for group, _ in readings.values())]
    closed = [group for group in groups if group.end]
    inner = [
        g for text, (g, others) in readings.items() if g.end and (g.end - g.start > 1 or _is_usual(others, counts))
    ]
    inner = [group for group in known if group.end] + inner or closed
    found = {}
    for text, (group, others) in readings.items():
        is_odd = group.end == group.start + 1 and not _is_usual(others, counts)
        if is_odd and group.start + 1 >= max(each.end or 0 for each in inner):
            found[text] = (AgeGroup(max(each.end or 0 for each in inner), None), "")
        elif is_odd and 0 < group.start == min(each.start for each in inner):
            found[text] = (AgeGroup(0, group.start), "")
        else:
            rest = [word for word in others if counts[fold(word)] < MOST_LABELS * len(readings)]
            # Words such as `years` change with the number before them.
            found[text] = (group, " ".join(rest) if groups.count(group) > 1 else "")
    ladder = longest_ladder([*known, *(group for group, _ in found.values())])
    has_groups = any(group.end is None or group.end - group.start > 1 for group in ladder)
    is_long = len(ladder) >= (LEAST_RUNGS if has_groups else FEWEST_SINGLE_AGES)
    return found if is_long and is_from_birth(ladder) else {}


def _is_usual(words: list[str], counts: Counter[str]) -> bool:
    return all(counts[fold(word)] >= FEWEST_USES for word in words)


def without_upper_bounds(groups: Collection[AgeGroup]) -> dict[AgeGroup, AgeGroup]:
    """Return each group a year shorter, if most end where the next begins, as 0-5 and 5-10, or 0-1 and 1-2, do."""
    starts = {group.start for group in groups}
    wide = {group: group.end for group in groups if group.end and group.end - group.start > 1}
    touching = [
        group for group, end in wide.items() if end - 1 in starts and (end not in starts or end - group.start == 2)
    ]
    are_touching = len(wide) > 2 and len(touching) > MOST_GROUPS * len(wide)
    return {group: AgeGroup(group.start, end - 1) for group, end in wide.items()} if are_touching else {}


def as_meant(people: dict[AgeGroup, float], may_widen: bool) -> dict[AgeGroup, AgeGroup]:
    """Return the groups that mean something other than they seem to. `people` is the number in each."""
    groups = sorted((group for group in people if group.end), key=lambda group: group.start)
    starts = {group.start for group in people}
    wide = [group for group in groups if group.end and group.end - group.start > 1]
    if shortened := without_upper_bounds(people):
        return shortened
    if wide or len(groups) < LEAST_RUNGS or not may_widen:
        return {}
    ordered = sorted(starts - {0} | {groups[0].start})
    steps = [later - earlier for earlier, later in pairwise(ordered)]
    if steps[:2] == [1, 4]:
        steps = steps[2:]
    if set(steps) in ({5}, {10}):
        ends = dict(zip(ordered, [*ordered[1:], None], strict=True))
        return {group: AgeGroup(group.start, ends[group.start]) for group in groups}
    last, before = groups[-1], groups[-2]
    is_heaped = last.start >= FALLING_FROM_AGE and last.start == max(starts) and people[last] > people[before] > 0
    return {last: AgeGroup(last.start, None)} if is_heaped else {}


def off_the_ladder(groups: set[AgeGroup]) -> set[AgeGroup]:
    """Return groups such as 5-13 or 18+ beside a whole ladder: they can be neither used nor checked."""
    ladder = longest_ladder(groups)
    if len(ladder) < 2 * LEAST_RUNGS or ladder[-1].end is not None:
        return set()
    bounds = {group.start for group in ladder} | {None}
    is_inside = {
        g: any(r.start <= g.start and (r.end is None or (g.end or math.inf) <= r.end) for r in ladder) for g in groups
    }
    return {group for group in groups if not {group.start, group.end} <= bounds and not is_inside[group]}
