"""Households, workers and pupils: the projected people times their rates of participation."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache, partial
from typing import NamedTuple

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.methods import paths
from popledger.methods.arrays import Floats, Integers
from popledger.methods.life_table import AGES
from popledger.methods.participation import at_projected_ages
from popledger.model_bodies.frames import (
    INTEGER,
    NUMBER,
    SEXES,
    TEXT,
    Columns,
    groups_of,
    numbers,
    records,
    to_array,
    to_columns,
    to_table,
)
from popledger.model_bodies.regions.area_rows import with_both_sexes
from popledger.model_bodies.regions.blocks import Block, Part
from popledger.model_bodies.registers.register import END_OF_LIFE, true_ends


class Series(NamedTuple):
    """The rates of one series, on the age groups that all its rows make up between them."""

    name: str
    # The first age of each group, from 0; and whether any row has that group.
    starts: Integers
    is_used: list[bool]
    # For each area and sex: its years, and its rates by year and single age.
    tables: dict[tuple[str, str], tuple[Floats, Floats]]


class Figure(NamedTuple):
    counts: Floats  # year, sex, group of the series
    is_by_sex: bool


def derive_series(
    blocks: Iterable[Block], areas: pd.DataFrame, participation: pd.DataFrame, life_tables: pd.DataFrame
) -> pa.Table:
    all_series = [_series(name, rows) for (name,), rows in groups_of(participation, "series_id")]
    keys = {"scenario_id": TEXT, "series_id": TEXT, "area_id": TEXT, "year": INTEGER, "sex": TEXT}
    parts = (
        columns
        for block in blocks
        for series in all_series
        for columns in _derived(block, series, areas[areas["scenario_id"] == block.scenario_id], life_tables)
    )
    return to_table(parts, **keys, age_start=INTEGER, age_width=INTEGER, derived_count=NUMBER)


def _series(name: str, rows: pd.DataFrame) -> Series:
    starts = np.minimum(numbers(rows["age_start"]), END_OF_LIFE - 1).astype(np.int64)
    given_ends = np.fmin(starts + numbers(rows["age_width"]), END_OF_LIFE).astype(np.int64)
    # Where groups are labelled by their first age alone, the last is written out, and keeps its end.
    is_last = starts == starts.max()
    ends = np.where(is_last, given_ends, true_ends(starts, np.where(is_last, END_OF_LIFE, given_ends)))
    by_year: dict[tuple[str, str], dict[int, Floats]] = defaultdict(lambda: defaultdict(lambda: np.zeros(END_OF_LIFE)))
    # Rates by sex come last, and so replace those for both sexes at the same ages.
    for row, start, end in sorted(
        zip(records(rows), starts, ends, strict=True), key=lambda each: each[0].sex != "both"
    ):
        for sex in SEXES if row.sex == "both" else [row.sex]:
            by_year[row.area_id, sex][row.year][start:end] = row.rate
    cuts = np.setdiff1d([0, *starts, *ends], [END_OF_LIFE])
    tables = {
        key: (np.array(sorted(rates), float), np.array([rates[year] for year in sorted(rates)]))
        for key, rates in by_year.items()
    }
    return Series(name, cuts, [bool(((starts <= cut) & (cut < ends)).any()) for cut in cuts], tables)


def _derived(block: Block, series: Series, areas: pd.DataFrame, life_tables: pd.DataFrame) -> Iterator[Columns]:
    layout, lived = block.layout, _person_years(block, life_tables)
    # The projection's open group may take in several of the series' groups, if a life table can weigh them.
    starts = series.starts if lived is None else np.unique(np.minimum(series.starts, layout.starts[-1]))
    is_used = np.logical_or.reduceat(series.is_used, np.searchsorted(series.starts, starts))
    figures = _figures(block, series, areas[areas["series_id"] == series.name], starts, lived)
    for is_by_sex in (True, False):
        listed = {
            area: each.counts
            for (area, is_rest), each in figures.items()
            if each.is_by_sex == is_by_sex and not is_rest
        }
        if listed:
            sexes = [*layout.sexes, "both"] if is_by_sex else ["both"]
            counts = with_both_sexes(np.array(list(listed.values())))[:, :, -len(sexes) :, is_used]
            yield to_columns(
                {"area_id": list(listed), "year": layout.years, "sex": sexes, "age_start": starts[is_used]},
                scenario_id=block.scenario_id,
                series_id=series.name,
                age_width=np.append(np.diff(starts), np.nan)[is_used],
                derived_count=counts,
            )


def _person_years(block: Block, life_tables: pd.DataFrame) -> Floats | None:
    rows = pd.DataFrame(life_tables[life_tables["scenario_id"] == block.scenario_id])
    axes = {"year": block.layout.years, "sex": SEXES, "age_start": AGES}
    return to_array(rows, "person_years", axes, skip_other_labels=True) if len(rows) else None


def _figures(
    block: Block, series: Series, areas: pd.DataFrame, starts: Integers, lived: Floats | None
) -> dict[Part, Figure]:
    """Return the figure of each area that has one. Its counts are NaN if the projection has not the series' ages."""
    layout, can_be_cut = block.layout, np.isin(starts, block.layout.starts).all()
    rates_of = cache(partial(_yearly_rates, block, series, lived))
    rows_of_part = defaultdict(list)
    for row in records(areas.sort_values("depth", ascending=False)):
        if (row.area_id, row.is_remainder) in block.people and row.sex in layout.sexes:
            rows_of_part[row.area_id, row.is_remainder].append(row)

    figures: dict[Part, Figure] = {}
    of_parts: dict[Part, list[Figure | None]] = defaultdict(list)
    for part, rows in rows_of_part.items():
        if of_parts[part] and all(parts := of_parts[part]):
            known = [each for each in parts if each]
            figures[part] = Figure(
                np.sum([each.counts for each in known], axis=0), all(each.is_by_sex for each in known)
            )
        elif all(row.rates_area_id is not None for row in rows):
            counts = np.full((len(layout.years), len(layout.sexes), len(starts)), 0 if can_be_cut else np.nan, float)
            for row in rows if can_be_cut else []:
                sex = layout.sexes.index(row.sex)
                by_group = block.people[part][:, sex] * rates_of(row.rates_area_id, row.sex)
                counts[:, sex] = np.add.reduceat(by_group, np.searchsorted(layout.starts, starts), axis=-1)
            figures[part] = Figure(counts, all(row.is_by_sex for row in rows))
        of_parts[rows[0].parent_id, False].append(figures.get(part))
    return figures


def _yearly_rates(block: Block, series: Series, lived: Floats | None, area_id: str, sex: str) -> Floats:
    """Return one table's rates by projected year and age group."""
    yearly = paths.linear(*series.tables[area_id, sex], block.layout.years.astype(float))
    return at_projected_ages(yearly, block.layout.starts, None if lived is None else lived[:, SEXES.index(sex)])
