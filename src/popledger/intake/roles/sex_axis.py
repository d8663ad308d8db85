"""Labels among the sexes that no word explains. Arithmetic shows which is the total, but never which is male."""

from dataclasses import replace
from itertools import permutations, zip_longest
from typing import Any

import numpy as np

from popledger.intake.layout.figures import NEARLY, Axis, Figures
from popledger.intake.refusal import LayoutError, Remedy, shown
from popledger.intake.values.cells import Cell, text_of
from popledger.intake.values.labels import facets_of
from popledger.intake.values.words import sex_of

# In all but a few countries, the fewer sex is more than this share of the other.
LOWEST_SEX_RATIO = 0.8
TOO_FEW_TO_TELL = 100
# The sum of the sexes may fall short of the total by this share.
UNKNOWN_SEX_SHARE = 0.01


def settle_sexes(figures: Figures) -> Figures:
    axis = figures.axis_of("sex")
    if axis is None:
        return figures
    sums = figures.sums(axis.labels)
    meant = {label: sex_of(label) or ("both" if facets_of(label).is_total else None) for label in sums}
    labels: dict[Cell, Cell] = {label: sex or label for label, sex in meant.items()}
    unread = [label for label in sums if not meant[label]]
    for label in [*unread, *(label for label in sums if meant[label] == "unknown")]:
        others = sum(count for other, count in sums.items() if other != label and labels[other] != "both")
        if len(sums) > 2 and abs(sums[label] - others) <= NEARLY * others and others:
            labels[label] = "both"
    unread = [label for label in unread if labels[label] != "both" and label != ""]
    if unread:
        row = figures.rows[np.argmax(axis.labels.is_among(unread))]
        sums_of_sexes = {text_of(label): "both" for label in sums if labels[label] == "both" and not sex_of(label)}
        lacking = [sex for sex in ("male", "female") if sex not in labels.values()]
        lacking += ["both"] if len(sums) == 1 else []
        raise LayoutError(
            f"row {row}, {axis.described}: {shown(unread[:1])} is not a sex; write male, female, both or unknown, or "
            "say which is meant under `codes`",
            *_to_give_sexes(sorted(unread, key=lambda label: -sums[label]), lacking, sums_of_sexes, {}),
        )
    return figures.with_axis_replaced(axis, replace(axis, labels=axis.labels.map(labels.__getitem__)))


def refuse_if_sexes(figures: Figures, axis: Axis) -> None:
    """Two nearly equal halves, perhaps with their sum, may be sexes in an unknown language."""
    sums = figures.sums(axis.labels)
    halves = sorted(sums, key=lambda label: sums[label])
    whole = {}
    if len(halves) == 3 and abs(2 * sums[halves[2]] - sum(sums.values())) <= UNKNOWN_SEX_SHARE * sums[halves[2]]:
        whole = {text_of(halves.pop()): "both"}
    if len(halves) == 2 and sums[halves[0]] > LOWEST_SEX_RATIO * sums[halves[1]] and sums[halves[1]] > TOO_FEW_TO_TELL:
        raise LayoutError(
            f"its {axis.described} has {shown(halves)}, which could be sexes",
            *_to_give_sexes(halves, ["male", "female"], whole, {"columns": {"sex": axis.name}}),
            Remedy("they are areas", {"columns": {"area_id": axis.name}}),
        )


def _to_give_sexes(labels: list[Cell], sexes: list[str], known: dict[str, str], more: dict[str, Any]) -> list[Remedy]:
    """Return each way to give the sexes to the first labels. Any further labels are people of unknown sex."""
    names = list(map(text_of, labels))
    remedies = []
    for order in permutations(sexes, min(len(sexes), len(names))):
        codes = dict(sorted(zip_longest(names, order, fillvalue="unknown")))
        condition = " and ".join(f"{name!r} is {sex}" for name, sex in codes.items())
        remedies.append(Remedy(condition, more | {"codes": {"sex": codes | {k: v for k, v in known.items() if k}}}))
    return remedies
