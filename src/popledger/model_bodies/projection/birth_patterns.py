"""How each scenario's births fall between the sexes, and over their mothers' ages."""

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.methods.fertility import mean_age_of_childbearing, sex_shares
from popledger.methods.life_table import AGES
from popledger.model_bodies.frames import INTEGER, NUMBER, records, to_array, to_columns, to_table
from popledger.model_bodies.paths import path_of, years_of
from popledger.model_bodies.projection.keys import KEYS, keys_of, of_own_area


def birth_patterns(scenarios: pd.DataFrame, paths: pd.DataFrame, fertility: pd.DataFrame) -> pa.Table:
    parts = []
    for scenario in records(scenarios[~scenarios["is_given"]]):
        years = years_of(scenario)
        rates = to_array(of_own_area(fertility, scenario), "asfr", {"year": years, "age_start": AGES}, missing=0)
        parts.append(
            to_columns(
                {"year": years},
                **keys_of(scenario),
                male_share=sex_shares(np.asarray(path_of(scenario, paths, "sex_ratio_at_birth")))[:, 0],
                mean_age_of_childbearing=mean_age_of_childbearing(rates, np.asarray(AGES + 0.5, float)),
            )
        )
    return to_table(parts, **KEYS, year=INTEGER, male_share=NUMBER, mean_age_of_childbearing=NUMBER)
