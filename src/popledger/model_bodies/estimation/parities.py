"""Mean parities from tables of women by parity."""

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.methods import el_badry
from popledger.methods.gompertz import STARTS
from popledger.model_bodies.estimation.inputs import KEYS, by_area, mother_groups_in
from popledger.model_bodies.frames import INTEGER, NUMBER, TEXT, to_table

SUMS = ["woman_count", "childless", "not_stated", "children"]


def corrected_parities(parities: pd.DataFrame, settings: pd.DataFrame) -> pa.Table:
    """Return the women, children and childless of each area's groups of mothers, after El-Badry's correction."""
    parts = []
    for key, (women, childless, not_stated, children) in by_area(_sums_by_age(parities), *SUMS).items():
        if (women > 0).all():
            found = el_badry.correct(women, childless, not_stated, mother_groups_in(settings, "el_badry_ages"))
        else:
            # Without every group there is no line to fit, and blanks cannot be told from the childless.
            found = el_badry.Correction("ages_missing", np.where(not_stated > 0, np.nan, women), childless)
        parts.append(
            dict(zip(KEYS, key, strict=True))
            | {"age_start": STARTS, "woman_count": women, "stated_count": found.women, "children_count": children}
            | {"childless_count": found.childless, "treatment": found.treatment}
        )
    counts = dict.fromkeys(["woman_count", "stated_count", "children_count", "childless_count"], NUMBER)
    return to_table(parts, **KEYS, age_start=INTEGER, **counts, treatment=TEXT)


def _sums_by_age(parities: pd.DataFrame) -> pd.DataFrame:
    """Return `SUMS` for each area and group of mothers, from its women by parity."""
    most_children = parities["age_start"].map(dict(zip(STARTS, el_badry.MOST_CHILDREN, strict=True)))
    # A parity that nobody of that age could have is taken as not stated.
    is_stated = parities["parity"].astype(float) <= most_children
    women, parity = parities["woman_count"], parities["parity"].astype(float).where(is_stated)
    rows = parities.assign(childless=women * (parity == 0), not_stated=women * ~is_stated, children=women * parity)
    return rows.groupby([*KEYS, "age_start"], as_index=False)[SUMS].sum()
