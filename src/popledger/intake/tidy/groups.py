"""Rows that share their labels, found from the codes of categories. pandas takes several times as long."""

from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from popledger.intake.values.cells import first_rows, row_keys

# Counting rows in a slot for every possible key is quick, until the slots far outnumber the rows.
MOST_SLOTS_FOR_A_ROW = 4


def group_numbers(rows: pd.DataFrame, keys: list[str]) -> NDArray[np.int64]:
    """Number the distinct keys from 0, in the order in which they first occur. A blank is a label like any other."""
    return np.asarray(pd.factorize(_key_codes(rows, keys))[0], np.int64)


def summed(rows: pd.DataFrame, keys: list[str], figure: str) -> pd.DataFrame:
    """Return each distinct key once, with the sum of a column. A blank figure counts as zero."""
    groups = group_numbers(rows, keys)
    return rows[keys].iloc[first_rows(groups)].assign(**{figure: np.bincount(groups, rows[figure].fillna(0))})


def has_repeats(rows: pd.DataFrame, keys: list[str]) -> bool:
    codes = _key_codes(rows, keys)
    if codes.max(initial=0) > MOST_SLOTS_FOR_A_ROW * len(rows):
        codes = pd.factorize(codes)[0]
    return bool(np.bincount(codes).max(initial=0) > 1)


def _key_codes(rows: pd.DataFrame, keys: list[str]) -> NDArray[np.int64]:
    return row_keys((_codes_and_count(rows[key]) for key in keys), len(rows))


def _codes_and_count(labels: "pd.Series[Any]") -> tuple[NDArray[Any], int]:
    codes = labels.astype("category").cat.codes.to_numpy()  # a blank is -1
    lowest = int(codes.min(initial=np.iinfo(codes.dtype).max))
    return codes - lowest, int(codes.max(initial=lowest)) - lowest + 1
