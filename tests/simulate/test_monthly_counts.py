import pandas as pd
from support import EXAMPLE

from popledger.simulate.monthly_counts import simulate_monthly_counts


def test_the_examples_seeds_come_from_the_generator():
    for name, table in simulate_monthly_counts(pd.read_csv(EXAMPLE / "resident_baseline.csv")).items():
        assert table.to_csv(index=False, lineterminator="\n") == (EXAMPLE / f"{name}.csv").read_text()
