"""What person records and Rogers-Castro schedules add to a load."""

import shutil

import numpy as np
import pandas as pd
from harness import load, popledger, python, scratch, show

from popledger.methods import rogers_castro

with scratch() as folder:
    bare, schedules, small, large = (folder / name for name in ("bare", "schedules", "small", "large"))
    for data in (bare, schedules):
        data.mkdir()
        (data / "population.csv").write_text("sex,age,person_count\nboth,0+,1\n")
    unit = load(bare)
    show("A load of one row", unit.seconds, unit.seconds, unit.peak_mb)

    random, ages = np.random.RandomState(1), np.arange(90)
    rates = {
        f"s{at}": rogers_castro.schedule(ages, rogers_castro.FUNDAMENTAL * random.lognormal(0, 0.15, 7))
        * random.lognormal(0, 0.1, len(ages))
        for at in range(500)
    }
    pd.DataFrame({"age": ages} | rates).to_csv(schedules / "migration_rates.csv", index=False)
    for counts in ("7", "7, 9, 11, 13"):
        (schedules / "popledger.yml").write_text(f"migration: {{parameter_counts: [{counts}]}}")
        cost = load(schedules, "--full-refresh")
        show(f"500 schedules at {counts} parameters", cost.seconds, unit.seconds, cost.peak_mb)

    popledger("simulate", small, "--people", 2_500_000, "--subscribers", 0)
    (small / "microdata" / "SIM2020.parquet").unlink()
    shutil.copytree(small, large)
    for data, copies in ((small, 1), (large, 10)):
        records = data / "microdata" / "SIM2010.parquet"
        # In a process of its own, since a child's peak memory starts from its parent's.
        query = f"select people.* from '{records}' as people, range({copies})"
        python("-c", f"import duckdb; duckdb.sql({query!r}).write_csv({str(records.with_suffix('.csv'))!r})")
        records.unlink()
        cost = load(data)
        show(f"{2.5 * copies:g} million records in CSV, with a regression", cost.seconds, unit.seconds, cost.peak_mb)
