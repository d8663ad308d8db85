import numpy as np
from pytest import approx

from popledger.methods import life_table
from popledger.methods.cohort_component import Rates
from popledger.methods.uncertainty import ErrorModel, draw_rates

YEARS, AGES = 4, 3


def test_one_shock_stays_in_fertility_and_mortality_and_fades_from_migration():
    hazards = np.full((YEARS, 2, 111), 0.02)
    lived = life_table.person_years(hazards, life_table.Infants())
    rates = Rates(lived, np.ones((YEARS, AGES)), np.full(YEARS, 105.0), np.zeros((YEARS, 2, AGES)))
    shocks = np.zeros((3, YEARS, 1))
    shocks[:, 1] = 1
    errors = ErrorModel(tfr_log_sd=0.1, e0_sd=0.5, migration_sd_per_1000=2, migration_persistence=0.8)

    drawn = draw_rates(rates, hazards, np.full(YEARS, 50_000), np.full((2, AGES), 1 / 6), errors, shocks)

    assert np.log(drawn.fertility[:, 0, 0]) == approx([0, 0.1, 0.1, 0.1])
    assert (drawn.person_years[:, 0] - lived)[:, 0].sum(axis=-1) == approx([0, 0.5, 0.5, 0.5], abs=0.01)
    # 2 per 1,000 of 50,000, times sqrt(1 - 0.8^2).
    assert drawn.migrants.sum(axis=(1, 2, 3)) == approx([0, 60, 48, 38.4])
