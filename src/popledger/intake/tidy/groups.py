"""Rows that share their labels, found from the codes of categories. pandas takes several times as long."""

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from popledger.intake.values.cells import first_rows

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
    """Return a number for each row, which only rows with the same key share."""
    codes, count = np.zeros(len(rows), np.int64), 1
    for key in keys:
        labels = rows[key].astype("category").cat.codes.to_numpy()  # a blank is -1
        lowest = int(labels.min(initial=np.iinfo(labels.dtype).max))
        label_count = int(labels.max(initial=lowest)) - lowest + 1
        if count * label_count > 2**60:
            codes, distinct = pd.factorize(codes)
            count = len(distinct)
        if label_count > 1:
            codes *= label_count
            codes += labels
            codes -= lowest
            count *= label_count
    return codes
