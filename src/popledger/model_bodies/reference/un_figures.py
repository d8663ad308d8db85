"""The UN's figures for one country, as one long table."""

from collections.abc import Iterator

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.methods.migrant_ages import OLDEST_MIGRANT, age_profile
from popledger.model_bodies.frames import NUMBER, SEXES, TEXT, from_rows
from popledger.reference.un import Country

COLUMNS = {"measure": TEXT, "year": TEXT, "sex": TEXT, "age": TEXT, "value": NUMBER}


def un_figures(countries: pd.DataFrame) -> pa.Table:
    """Give the yearly indicators, and the rates and migrants by age. With no country there are no rows."""
    parts = [
        part.reindex(columns=list(COLUMNS))
        for code, name in zip(countries["country_id"], countries["country_name"], strict=True)
        for part in _measures(Country(code, name))
    ]
    return from_rows([dict(zip(COLUMNS, row, strict=True)) for part in parts for row in part.to_numpy()], COLUMNS)


def _measures(country: Country) -> Iterator[pd.DataFrame]:
    """Yield a country's figures as long tables, each with a `measure` and a `value`."""
    yearly = country.indicators.assign(u5mr_per_1000=country.under_five_mortality(), person_count=country.people())
    yield yearly.reset_index().astype({"year": str}).melt("year", var_name="measure")
    by_age = {
        "mx": country.table("mortality"),
        "asfr": country.fertility(),
        "net_count": country.table("net_migration"),
    }
    for measure, rows in by_age.items():
        yield rows.rename(columns={"period": "year", measure: "value"}).assign(measure=measure)
    yield _shares_of_migrants()


def _shares_of_migrants() -> pd.DataFrame:
    """Return the share of each sex and age group, for the years whose migrants the UN gives only as a total."""
    starts = np.arange(0, OLDEST_MIGRANT + 1, 5)
    ages = [f"{start}-{start + 4}" if start < OLDEST_MIGRANT else str(start) for start in starts]
    shares = pd.DataFrame({"age": ages, "value": np.add.reduceat(age_profile(), starts) / len(SEXES)})
    return pd.concat(shares.assign(measure="migrant_share", sex=sex) for sex in SEXES)
