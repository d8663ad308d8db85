"""The mortality that the adjusted base and the yearly estimates assume where nothing is registered."""

from functools import cache

import numpy as np
import pandas as pd

from popledger.methods import life_table
from popledger.methods.arrays import Floats, MethodError
from popledger.methods.life_table import Infants
from popledger.methods.life_table_columns import hazards_from_rates
from popledger.methods.log_quadratic import STARTS
from popledger.model_bodies.frames import SEXES, concerning
from popledger.model_bodies.rates.life_tables import column_by_year
from popledger.reference import constants

# With no life table, this one in the middle of today's range gives deaths their ages. It never sets a total.
MODEL_FAMILY, MODEL_E0 = "CD_West", 70
# The UN's rates begin in 2000, and serve the censuses of that round.
UN_SERVES_FROM = 1995


class BackgroundMortality:
    """One life table, by single age and for any year."""

    def __init__(self, table: pd.DataFrame) -> None:
        self.name = str(table["life_table_id"].iloc[0]) if len(table) else None
        self._table = table
        self._columns: dict[tuple[str, int], Floats] = {}

    def serves(self, year: int) -> bool:
        """Whether the table is the population's own in that year, and not a stand-in."""
        return self.name is not None and (self.name != "un" or year >= UN_SERVES_FROM)

    def hazards(self, year: int, sexes: list[str]) -> Floats:
        return self._column("hazard", year, sexes)

    def lived(self, year: int, sexes: list[str]) -> Floats:
        """Return L(x) by sex and single age, per birth."""
        return self._column("person_years", year, sexes)

    def _column(self, column: str, year: int, sexes: list[str]) -> Floats:
        if (column, year) not in self._columns:
            self._columns[column, year] = np.stack([self._of_sex(column, year, sex) for sex in SEXES])
        by_sex = self._columns[column, year]
        return by_sex if sexes == SEXES else by_sex.mean(axis=0, keepdims=True)

    def _of_sex(self, column: str, year: int, sex: str) -> Floats:
        if self.name is None:
            return _model_table(sex)[column]
        with concerning("the setting background.life_table_id"):
            by_year = column_by_year(self._table, column, sex, np.array([year]))
            if by_year is None:
                raise MethodError(f"the life table {self.name} has no rows for {sex}s")
        return by_year.ravel()


@cache
def _model_table(sex: str) -> dict[str, Floats]:
    infants = Infants("coale_demeny", sex)
    rates = constants.model_life_tables(MODEL_FAMILY).xs(sex).loc[MODEL_E0]
    hazards = hazards_from_rates(STARTS, np.asarray(rates, float), infants)
    return {"hazard": hazards, "person_years": life_table.person_years(hazards, infants)}
