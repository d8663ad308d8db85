"""Simulated `cdr_homes` and `cdr_flows` for the areas of a data folder's `resident_baseline`.

`python -m popledger.simulate.monthly_counts FOLDER` writes both files; the example's come from it.
"""

import sys
from pathlib import Path

import numpy as np
import pandas as pd

# Around the month of the baseline.
MONTHS_BEFORE, MONTHS_AFTER = 6, 11
MONTHLY_MOVER_SHARE = 0.004
# Of subscribers, those whose home cannot be found in a month.
UNLOCATABLE_SHARE = 0.03


def simulate_monthly_counts(baseline: pd.DataFrame, seed: int = 2010) -> dict[str, pd.DataFrame]:
    """Return both tables by name, from a panel of subscribers who move each month, more often to larger areas."""
    # NumPy keeps this generator's stream fixed across versions, which it does not promise for default_rng.
    random = np.random.RandomState(seed)
    areas = baseline["area_id"].to_numpy()
    people = baseline["person_count"].to_numpy(dtype=float)
    months = pd.period_range(
        pd.Period(baseline["month"].iloc[0]) - MONTHS_BEFORE, periods=MONTHS_BEFORE + 1 + MONTHS_AFTER
    )

    subscribers = (people * random.uniform(0.04, 0.16, len(areas))).astype(int)
    pull = people**1.2 * random.lognormal(0, 0.5, (len(areas), len(areas)))
    np.fill_diagonal(pull, 0)
    chances = MONTHLY_MOVER_SHARE * pull / pull.sum(axis=1, keepdims=True)
    np.fill_diagonal(chances, 1 - MONTHLY_MOVER_SHARE)

    homes, flows = [], []
    for month in months:
        if month != months[0]:
            moves = np.array([random.multinomial(count, row) for count, row in zip(subscribers, chances, strict=True)])
            subscribers = moves.sum(axis=0)
            np.fill_diagonal(moves, 0)
            flows += [
                (str(month), areas[origin], areas[destination], moves[origin, destination])
                for origin, destination in np.argwhere(moves)
            ]
        located = random.binomial(subscribers, 1 - UNLOCATABLE_SHARE)
        homes += [(str(month), area, count) for area, count in zip(areas, located, strict=True)]
    tables = {
        "cdr_homes": pd.DataFrame(homes, columns=["month", "area_id", "subscriber_count"]),
        "cdr_flows": pd.DataFrame(flows, columns=["month", "origin_id", "destination_id", "subscriber_count"]),
    }
    return {name: table.assign(is_simulated="true") for name, table in tables.items()}


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    for name, table in simulate_monthly_counts(pd.read_csv(folder / "resident_baseline.csv")).items():
        table.to_csv(folder / f"{name}.csv", index=False, lineterminator="\n")
