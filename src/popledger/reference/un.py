"""The estimates and the medium variant of World Population Prospects 2024, for one country at a time."""

from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

import numpy as np
import pandas as pd

from popledger.methods.abridged import probabilities
from popledger.methods.fertility import sex_shares
from popledger.methods.totals import totals_around

FOLDER = Path(__file__).with_name("wpp2024")
# The one year for which the people themselves are bundled.
BASE_YEAR = 2020
# A usual pattern of fertility is the mean of this many countries, so that no one country's shape shows.
LIKE_COUNTRIES = 20
# The people are bundled in five-year groups, and the death rates with infants apart.
SHARES_OF_UNDER_FIVES = {"0": 0.2, "1-4": 0.8}


@dataclass(frozen=True)
class Country:
    code: str
    name: str

    def table(self, name: str) -> pd.DataFrame:
        """Return this country's rows of a bundled table, such as `mortality`."""
        return _rows(name, ("iso3", "==", self.code)).drop(columns="iso3")

    @cached_property
    def indicators(self) -> pd.DataFrame:
        """The country's TFR, net migration and other single figures, by calendar year."""
        return self.table("indicators").set_index("year")

    def under_five_mortality(self) -> "pd.Series[float]":
        """Return deaths per 1,000 births of both sexes, by year. They are NaN before the first period's middle."""
        shares = sex_shares(np.asarray(self.indicators["sex_ratio_at_birth"].mean()))
        rates = self.table("mortality").pivot_table("mx", "period", ["sex", "age"])
        dying = sum(
            share * (1 - np.prod(1 - probabilities(np.asarray(rates[sex][["0", "1-4"]], float), sex), axis=-1))
            for sex, share in zip(("male", "female"), shares, strict=True)
        )
        years = self.indicators.index
        logs = np.interp(years + 0.5, _middles(rates.index), np.log(1000 * dying), left=np.nan)
        return pd.Series(np.exp(logs), years)

    def fertility(self) -> pd.DataFrame:
        """Return `asfr` by period and age."""
        pattern, levels = self.table("fertility_pattern"), self.indicators["tfr"]
        tfrs = {period: levels.loc[int(period[:4]) : int(period[-4:])].mean() for period in set(pattern["period"])}
        return pattern.assign(asfr=_as_rates(pattern["percent"], pattern["period"].map(tfrs)))

    def people(self) -> "pd.Series[float]":
        """Return a rough total for each year: that of 2020, carried by the migrants and by each year's crude rates.

        The rates are those that the ages of 2020 would have, so this serves only to tell a country from a province.
        """
        base = self.table("population_2020")
        rates = self.table("mortality")
        shares = rates["age"].map(SHARES_OF_UNDER_FIVES)
        # Deaths have negative rates, so that one sum over births and deaths is the natural increase.
        deaths = rates.assign(rate=-rates["mx"] * shares.fillna(1), age=rates["age"].mask(shares.notna(), "0-4"))
        births = self.fertility().rename(columns={"asfr": "rate"}).assign(sex="female")
        events = pd.concat([births, deaths]).merge(base, on=["sex", "age"])
        total, yearly = base["person_count"].sum(), self.indicators
        by_period = (events["rate"] * events["person_count"]).groupby(events["period"]).sum() / total
        increase = np.interp(yearly.index + 0.5, _middles(by_period.index), by_period)
        migrants = np.asarray(yearly["net_migration"], float)
        return pd.Series(totals_around(total, BASE_YEAR - yearly.index[0], increase, migrants), yearly.index)


def usual_fertility(tfr: float) -> "pd.Series[float]":
    """Return rates by age for this TFR, on the mean pattern in 2020-2025 of the countries whose TFR is nearest."""
    levels = _rows("indicators", ("year", "==", 2022)).set_index("iso3")["tfr"]
    rows = _rows("fertility_pattern", ("period", "==", "2020-2025"))
    alike = rows[rows["iso3"].isin((levels - tfr).abs().nsmallest(LIKE_COUNTRIES).index)]
    return _as_rates(alike.groupby("age")["percent"].mean(), tfr)


def _as_rates(percentages: "pd.Series[float]", tfr: "float | pd.Series[float]") -> "pd.Series[float]":
    """Return births per woman and year, from the percentage of the TFR in each five-year group."""
    return tfr * percentages / 500


def _middles(periods: "pd.Index[str]") -> list[float]:
    """Return the middle of each period as a decimal year. 2020-2025 runs from July to July, so it gives 2023.0."""
    return [int(period[:4]) + 3.0 for period in periods]


@cache
def _rows(name: str, condition: tuple[str, str, object]) -> pd.DataFrame:
    """Return the rows of a bundled table that meet a condition, such as `("year", "==", 2022)`."""
    rows = pd.read_parquet(FOLDER / f"{name}.parquet", filters=[condition])
    return rows.astype(dict.fromkeys(rows.select_dtypes("category"), str))
