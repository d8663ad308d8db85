"""The model life tables and fertility patterns that scenarios name."""

import re
from collections.abc import Iterator

import pandas as pd
import pyarrow as pa

from popledger.methods import log_quadratic
from popledger.methods.arrays import Floats
from popledger.model_bodies.frames import NUMBER, TEXT, Columns, columns_of, to_table
from popledger.reference import constants, un

# A name such as `brass_CD_North` means that family, at the level that Brass's method gives under it.
BRASS = "brass_"
FAMILIES = {*constants.FAMILIES, constants.LOG_QUADRATIC, *(BRASS + family for family in constants.COALE_DEMENY)}
# A name such as `usual_at_tfr_4.5` means the age pattern of the countries whose TFR is nearest to that.
USUAL_PATTERN = re.compile(r"usual_at_tfr_(\d+(\.\d+)?)")
# The log-quadratic model is tabulated at the levels of this family, up to the e0 that its coefficients can reach.
LEVELS_OF, HIGHEST_LOG_QUADRATIC_E0 = "CD_West", 85


def model_rates(scenarios: pd.DataFrame) -> pa.Table:
    """Give `mx` by level, sex and age for each named family, and `asfr` by age for each named pattern."""
    return to_table(_rates(scenarios), measure=TEXT, model_id=TEXT, level=NUMBER, sex=TEXT, age=TEXT, value=NUMBER)


def _rates(scenarios: pd.DataFrame) -> Iterator[Columns]:
    for name in sorted(FAMILIES & set(scenarios["life_table_id"].dropna())):
        rows = _rates_of_family(name.removeprefix(BRASS)).reset_index().melt(["sex", "e0"], var_name="age")
        yield columns_of(rows) | {"measure": "mx", "model_id": name, "level": rows["e0"]}
    for name in sorted(set(scenarios["fertility_id"].dropna())):
        if named := USUAL_PATTERN.fullmatch(name):
            rows = un.usual_fertility(float(named[1])).rename("value").reset_index()
            yield columns_of(rows) | {"measure": "asfr", "model_id": name, "level": None, "sex": None}


def _rates_of_family(name: str) -> pd.DataFrame:
    """Return a family's death rates: a row for each sex and e0, and a column for each age group."""
    if name != constants.LOG_QUADRATIC:
        return constants.model_life_tables(name)
    levels = constants.model_life_tables(LEVELS_OF).query(f"e0 <= {HIGHEST_LOG_QUADRATIC_E0}")
    return pd.DataFrame([_log_quadratic_rates(sex, e0) for sex, e0 in levels.index], levels.index, levels.columns)


def _log_quadratic_rates(sex: str, e0: float) -> Floats:
    """Return the log-quadratic model's death rates by age group, at this life expectancy."""
    coefficients = constants.log_quadratic(sex)
    return log_quadratic.death_rates(coefficients, sex, log_quadratic.q5_for(coefficients, sex, e0))
