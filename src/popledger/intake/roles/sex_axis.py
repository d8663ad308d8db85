"""Labels among the sexes that no word explains. Arithmetic shows which is the total, but never which is male."""

from dataclasses import replace

import numpy as np

from popledger.intake.layout.figures import NEARLY, Axis, Figures
from popledger.intake.refusal import TO_FILL_IN, LayoutError, shown
from popledger.intake.values.cells import Cell, text_of
from popledger.intake.values.labels import facets_of
from popledger.intake.values.words import sex_of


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
        codes = {
            text_of(label): labels[label] if labels[label] == "both" else TO_FILL_IN
            for label in sums
            if not sex_of(label) and label != ""
        }
        raise LayoutError(
            f"row {row}, {axis.described}: {shown(unread[:1])} is not a sex; write male, female, both or unknown, or "
            "say which is meant under `codes`",
            codes={"sex": codes},
        )
    return figures.with_axis_replaced(axis, replace(axis, labels=axis.labels.map(labels.__getitem__)))


def refuse_if_sexes(figures: Figures, axis: Axis) -> None:
    """Two nearly equal halves, perhaps with their sum, may be sexes in an unknown language."""
    sums = sorted(figures.sums(axis.labels).items(), key=lambda item: item[1])
    if len(sums) == 3 and abs(sums[2][1] - sums[1][1] - sums[0][1]) <= 0.01 * sums[2][1]:
        sums = sums[:2]
    if len(sums) == 2 and sums[0][1] > 0.8 * sums[1][1] and sums[1][1] > 100:
        halves = [label for label, _ in sums]
        codes = {
            text_of(label): TO_FILL_IN if label in halves else "both" for label in axis.labels.values if label != ""
        }
        raise LayoutError(
            f"its {axis.described} has {shown(halves)}, which could be sexes. If so, say which is male and which "
            "female; "
            f"if they are areas, set `columns: {{area_id: {axis.name}}}` instead",
            columns={"sex": axis.name},
            codes={"sex": codes},
        )
