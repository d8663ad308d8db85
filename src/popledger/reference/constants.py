"""Model life tables, and the coefficients of the methods of estimation."""

from functools import cache
from pathlib import Path

import numpy as np
import pandas as pd

from popledger.methods.arrays import Floats

FOLDER = Path(__file__).parent
COALE_DEMENY = ["CD_East", "CD_North", "CD_South", "CD_West"]
FAMILIES = [*COALE_DEMENY, "UN_Chilean", "UN_Far_Eastern", "UN_General", "UN_Latin_American", "UN_South_Asian"]
LOG_QUADRATIC = "log_quadratic"


@cache
def _table(name: str) -> pd.DataFrame:
    return pd.read_csv(FOLDER / f"{name}.csv")


def _numbers(rows: pd.DataFrame, columns: list[str]) -> Floats:
    return np.asarray(rows[columns], float)


def model_life_tables(family: str) -> pd.DataFrame:
    """Return a row for each sex and e0, with a column of mx for each age group."""
    rows = _table("model_life_tables_mx")
    return rows[rows["family"] == family].drop(columns="family").set_index(["sex", "e0"])


@cache
def log_quadratic(sex: str) -> Floats:
    """Return a, b, c and v for each age group."""
    rows = _table("log_quadratic")
    return _numbers(rows[rows["sex"] == sex], list("abcv"))


@cache
def trussell(family: str) -> Floats:
    """Return a, b, c, e, f and g for each group of mothers."""
    rows = _table("trussell")
    return _numbers(rows[rows["family"] == family], list("abcefg"))


@cache
def child_mortality_levels(family: str, sex: str = "both") -> Floats:
    """Return q(1), q(2), q(3), q(5), q(10), q(15) and q(20) for each level, from the highest mortality."""
    rows = _table("coale_demeny_child_q")
    rows = rows[(rows["family"] == family) & (rows["sex"] == sex)].sort_values("level")
    return _numbers(rows, [f"q{age}" for age in (1, 2, 3, 5, 10, 15, 20)])


@cache
def pf_coefficients(age_at: str) -> Floats:
    """Return a, b and c for each group of mothers, by their age at the `census` or at the `birth`."""
    return _numbers(_table("pf_coale_trussell"), [f"{name}_{age_at}" for name in "abc"])


@cache
def pf_age_weights() -> Floats:
    """Return x, y and z for each group of mothers but the last. They move rates to the mother's age at the birth."""
    return _numbers(_table("pf_coale_trussell")[:-1], list("xyz"))


@cache
def gompertz_standard() -> Floats:
    """Return the ages, and the standard's gompit at each."""
    return _numbers(_table("gompertz_standard"), ["age", "ys"]).T
