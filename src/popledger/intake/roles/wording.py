"""What the labels of one axis say of ages, sexes, localities and times, as far as the whole axis bears it out."""

import re
from collections import defaultdict
from dataclasses import dataclass

from popledger.intake.layout.figures import Axis
from popledger.intake.roles import ladder
from popledger.intake.spec.column_names import column_named, hints_of, is_remark, key_of, level_of
from popledger.intake.spec.settings import FileSettings
from popledger.intake.spec.tables import Table
from popledger.intake.values import words
from popledger.intake.values.ages import age_group_of
from popledger.intake.values.cells import Cell, as_in_settings, fold, text_of
from popledger.intake.values.dates import is_year
from popledger.intake.values.labels import Facets, facets_of, without_footnote
from popledger.intake.values.numbers import is_number

# As 7 or AT07, which may as well be a code.
BARE_NUMBER = re.compile(r"'?[A-Za-z]{0,2}\d+")
# Male, female, both and unknown.
MOST_SEXES = 4
# Under the heading of a level, more labels than this are its areas, even if some look like ages or sexes.
MOST_LABELS_BESIDE_AREAS = 3
# An axis with more labels lists areas, and is not searched for letters of sexes or for ages in unknown words.
MOST_SEARCHED_LABELS = 3000
# An axis that mixes dimensions, as a wide header does, gives each to at least this share of its labels.
LEAST_SHARE = 1 / 6
# Times head nearly all the rows of a stub, if they are its dimension.
LEAST_SHARE_OF_TIMES = 0.7
# More bare numbers from 0 than this are ages, and not months or codes of categories.
MOST_CODES = 12


@dataclass
class Wording:
    """What each label of an axis says of the dimensions that the axis carries, and its other words."""

    axis: Axis
    said: dict[str, dict[Cell, Cell]]
    rests: dict[Cell, Cell]
    named: set[str]  # the dimensions that its heading, or a setting, gives it


def wording_of(
    axis: Axis, wanted: dict[str, str], stated: dict[str, list[Axis]], table: Table, settings: FileSettings
) -> Wording:
    labels = axis.labels.values
    hints = hints_of(axis.heading)
    heading = column_named(axis.heading, table) if axis.origin == "stub" else None
    named = {d for d, column in wanted.items() if axis in stated[d] or (heading == column and not stated[d])}
    if (
        axis.origin == "stub"
        and "sex" in hints
        and "code" not in hints
        and len(labels) <= MOST_SEXES
        and "age" not in hints
    ):
        named |= {"sex"} & set(wanted)
    wording = Wording(axis, {}, {label: label for label in labels}, named)
    is_other = is_remark(axis.heading) or (
        "code" in hints and not hints & {"age", "sex", "time"} and all(is_number(each) for each in labels if each)
    )
    is_areas = (len(labels) > MOST_LABELS_BESIDE_AREAS and level_of(axis.heading)) or key_of(axis.heading) == "areaid"
    if not named and (is_other or is_areas):
        return wording
    may_be_ages = "age" in wanted and not all(map(is_year, labels))
    respelt = ladder.with_dashes(labels) | ladder.from_dates(labels) if may_be_ages else {}
    facets = {label: facets_of(respelt.get(label, label)) for label in labels}
    said = {d: {label: f.dimensions[d] for label, f in facets.items() if d in f.dimensions} for d in wanted}
    rests: dict[Cell, str] = {label: f.rest for label, f in facets.items()}
    if "sex" in wanted:
        _add_sex_letters(said["sex"], rests)
    if "age" in wanted and len(labels) < MOST_SEARCHED_LABELS and axis.origin not in ("sheet", "title"):
        _add_ages_in_unknown_words(said["age"], rests)
    for dimension in {"age", "sex"} & set(wanted):
        if dimension in named or not (stated[dimension] or all(map(is_number, labels))):
            named |= _add_codes(dimension, said[dimension], rests, settings.codes.get(dimension, {}))
    carried = [d for d in wanted if d in named or _carries(d, axis, said, rests)]
    if not carried:
        if axis.origin in ("header", "caption"):
            wording.rests = {
                label: label if rests[label] or facets[label].dimensions or "unknown" in facets[label].meanings else ""
                for label in labels
            }
        return wording
    _add_unknowns([d for d in ("age", "sex") if d in carried], said, rests, facets)
    wording.said, wording.rests = {d: dict(said[d].items()) for d in carried}, dict(rests)
    _keep_unread(wording, wanted)
    return wording


def _add_unknowns(
    dimensions: list[str], said: dict[str, dict[Cell, str]], rests: dict[Cell, str], facets: dict[Cell, Facets]
) -> None:
    """Give a label such as `Not stated` to the first of these dimensions that it lacks."""
    for label, rest in list(rests.items()):
        lacking = [dimension for dimension in dimensions if label not in said[dimension]]
        # A letter such as U says so only where no other words are left.
        found = [w for w in words.words_of(text_of(label)) if len(w.text) > 2 or not (rest and w.text.isascii())]
        is_neither_sex = lacking == ["sex"] and fold(label) in words.NEITHER_SEX
        is_unknown = is_neither_sex or any("unknown" in word.meanings for word in found)
        if lacking and is_unknown and (not rest or lacking == ["sex"] or "age" in facets[label].meanings):
            said[lacking[0]][label], rests[label] = "unknown", ""


def _add_sex_letters(sexes: dict[Cell, str], rests: dict[Cell, str]) -> None:
    """One letter has its meaning by the other: M is male beside F, and female beside H."""
    letters = {
        label: {fold(word.text) for word in words.words_of(text_of(label))}
        for label in rests
        if len(rests) < MOST_SEARCHED_LABELS
    }
    for male, female in words.SEX_LETTERS:
        having = {
            sex: [label for label, own in letters.items() if letter in own]
            for sex, letter in (("male", male), ("female", female))
        }
        is_plain = all(
            len(rests[label]) < 2 or len(having["male"]) >= ladder.LEAST_RUNGS
            for each in having.values()
            for label in each
        )
        if (
            len(having["male"]) == len(having["female"]) > LEAST_SHARE * len(rests)
            and is_plain
            and "female" not in sexes.values()
        ):
            for (sex, labels), letter in zip(having.items(), (male, female), strict=True):
                for label in labels:
                    bare = facets_of(" ".join(w.text for w in words.words_of(text_of(label)) if fold(w.text) != letter))
                    sexes[label], rests[label] = sex, bare.rest
            return


def _add_ages_in_unknown_words(ages: dict[Cell, str], rests: dict[Cell, str]) -> None:
    known = [group for label in ages.values() if (group := age_group_of(label))]
    found = ladder.read_by_neighbours({rest for label, rest in rests.items() if rest and label not in ages}, known)
    for label, rest in list(rests.items()):
        if rest in found and label not in ages:
            ages[label], rests[label] = found[rest][0].label, found[rest][1]


def _add_codes(dimension: str, said: dict[Cell, str], rests: dict[Cell, str], codes: dict[str, str]) -> set[str]:
    """Apply the user's codes to labels, or to their unknown words. Return the dimension if they cover the axis."""
    meanings = {as_in_settings(code): meaning for code, meaning in codes.items()}
    coded = {
        label: meanings.get(as_in_settings(label)) or meanings.get(fold(rest)) for label, rest in rests.items() if codes
    }
    for label, meaning in coded.items():
        if meaning:
            said[label], rests[label] = meaning, ""
    return {dimension} if coded and sum(map(bool, coded.values())) > len(rests) / 2 else set()


def _carries(dimension: str, axis: Axis, said: dict[str, dict[Cell, str]], rests: dict[Cell, str]) -> bool:
    """Whether the axis as a whole gives the dimension. The Isle of Man is no sex, and district 5 no age."""
    own, hints = said[dimension], hints_of(axis.heading)
    if not own or (dimension == "time" and "category" in hints):
        return False
    if dimension == "age":
        return _carries_ages(axis, own, rests)
    if dimension == "sex":
        sexes, spelt = list(own.values()), list(filter(_spells_sex, own))
        if len(spelt) < len(own) / 2 and sexes.count("male") != sexes.count("female"):
            return False
        if all(label in spelt and label in said.get("age", {}) for label in own):
            return True
    if all(label in own or not rest for label, rest in rests.items()):
        is_name = axis.is_constant and any(rests.values()) and axis.origin == "stub" and "measure" not in hints
        return not is_name and (dimension != "sex" or set(own.values()) != {"both"} or not any(rests.values()))
    if dimension == "time" and axis.origin == "stub" and len(own) < LEAST_SHARE_OF_TIMES * len(rests):
        return False
    # Some labels must differ in this alone.
    alike = defaultdict(set)
    for label, value in own.items():
        alike[fold(rests[label]), *(each.get(label) for name, each in said.items() if name != dimension)].add(value)
    return len(own) > LEAST_SHARE * len(rests) and any(len(values) > 1 for values in alike.values())


def _carries_ages(axis: Axis, ages: dict[Cell, str], rests: dict[Cell, str]) -> bool:
    hints = hints_of(axis.heading)
    groups = [group for age in ages.values() if (group := age_group_of(age))]
    rung_count = len(ladder.longest_ladder(groups))
    if "area" in hints and "age" not in hints and rung_count < 2 * ladder.LEAST_RUNGS:
        return False
    if all(BARE_NUMBER.fullmatch(text_of(label)) for label in ages):
        is_from_birth = len(groups) > 2 and ladder.is_from_birth(ladder.longest_ladder(groups))
        is_ladder = is_from_birth and (len(groups) > MOST_CODES or axis.origin == "header")
        # Areas that are numbered from 0 make a ladder too.
        return "age" in hints or (is_ladder and "area" not in hints and len(ages) > len(rests) / 2)
    # The 2 of Rural2 is no age.
    is_plain = all(not age.isdecimal() or "year" in facets_of(label).meanings for label, age in ages.items())
    return len(ages) > LEAST_SHARE * len(rests) and (
        rung_count > 1 or "age" in hints or (is_plain and not any(rests.values()))
    )


def _spells_sex(label: Cell) -> bool:
    """Whether a label gives its sex alone or by a word, and not by a letter among others, as `m49` does."""
    found = words.words_of(text_of(label))
    is_sex = [bool(word.meanings & {"male", "female", "both"}) for word in found]
    is_word = [len(word.text) > 1 or not word.text.isascii() for word in found]
    return (
        len(found) == 1
        or bool(facets_of(label).meanings & {"people"} and not facets_of(label).rest)
        or any(map(min, is_sex, is_word))
    )


def _keep_unread(wording: Wording, wanted: dict[str, str]) -> None:
    """A label that says nothing of its axis's ages or sexes stays there as it is, to be explained or refused."""
    is_row = wording.axis.origin == "stub"
    for dimension in (d for d in ("age", "sex", "time", "locality") if d in wording.said):
        said = wording.said[dimension]
        is_alone = is_row and len(wording.said) == 1
        is_verbatim = dimension in wording.named and is_alone and dimension in ("time", "locality")
        shared = {fold(wording.rests[label]) for label in said}
        is_one_dimension = len(shared) == 1 or (not shared and dimension == "sex" and dimension in wording.named)
        for label, rest in list(wording.rests.items()):
            is_own = key_of(wording.axis.heading) == wanted[dimension].replace("_", "")
            if is_verbatim and (rest or is_own or label not in said or len(facets_of(label).dimensions) > 1):
                said[label], wording.rests[label] = label, ""
            elif (
                label not in said
                and rest
                and fold(rest) not in shared
                and (dimension == "age" or (is_alone and is_one_dimension))
            ):
                said[label], wording.rests[label] = without_footnote(label) if is_alone else rest, ""
            elif label not in said and is_alone and (label == "" or facets_of(label).dimensions):
                said[label] = label
