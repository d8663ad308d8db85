"""The equations of out-migration, fitted again on the regions of each census."""

from collections.abc import Iterator

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.methods.least_squares import fit_linear
from popledger.model_bodies.frames import (
    NUMBER,
    TEXT,
    Columns,
    groups_of,
    to_array,
    to_columns,
    to_shared_array,
    to_table,
)

KEYS = ["census_id", "stream", "model", "equation"]


def refit_equations(terms: pd.DataFrame) -> pa.Table:
    """Return each equation's coefficients: from all regions, and with each region in turn left out (`left_out_id`)."""
    labels = dict.fromkeys([*KEYS, "left_out_id", "term"], TEXT)
    return to_table(_refits(terms), **labels, coefficient=NUMBER, standard_error=NUMBER)


def _refits(terms: pd.DataFrame) -> Iterator[Columns]:
    for key, rows in groups_of(terms, *KEYS):
        regions, term_names = np.array(sorted(set(rows["area_id"]))), sorted(set(rows["term"]))
        design = to_array(rows, "value", {"area_id": regions, "term": term_names})
        actual = to_shared_array(rows, "actual_pct", {"area_id": regions})
        is_known = ~np.isnan(design.sum(axis=1) + actual)
        if fit := fit_linear(design[is_known], actual[is_known]):
            equation = dict(zip(KEYS, key, strict=True))
            from_all_regions = {
                "left_out_id": None,
                "coefficient": fit.coefficients,
                "standard_error": fit.standard_errors,
            }
            yield equation | to_columns({"term": term_names}, **from_all_regions)
            axes = {"left_out_id": regions[is_known], "term": term_names}
            yield equation | to_columns(axes, coefficient=fit.without_each, standard_error=None)
