"""Every country's `init --country` against the UN's own total for 2050: `python benchmarks/countries.py FILE`.

The file is the table popproj1dt of the R package wpp2024 as CSV, which has thousands of people on 31 December.
Each country in it is a load of its own, so all of them take most of an hour.
"""

import sys
from pathlib import Path

import pandas as pd
from harness import load, popledger, scratch

from popledger import query
from popledger.reference import un
from popledger.reference.countries import COUNTRIES, country_names

TOTALS = "select year, person_count from fct_projection_components where sex = 'both'"
WARNINGS = "select check_name from checks where status = 'failed'"

codes = pd.read_csv(COUNTRIES).set_index("m49")["iso3"]
given = pd.read_csv(Path(sys.argv[1])).query("year in (2049, 2050)")
theirs = 1000 * (given["popM"] + given["popF"]).groupby(given["country_code"].map(codes)).mean()
found = {}
for country in (un.Country(*each) for each in country_names().items()):
    if country.code in theirs.index and country.table("population_2020")["person_count"].sum() >= 1e6:
        with scratch() as folder:
            popledger("init", folder / "data", "--country", country.code)
            load(folder / "data")
            ours = query(TOTALS, folder / "data warehouse").set_index("year")["person_count"]
            found[country.code] = 100 * abs(ours[2050] / theirs[country.code] - 1)
            warnings = query(WARNINGS, folder / "data warehouse")["check_name"]
            print(country.code, f"{found[country.code]:.3f}%", *warnings, flush=True)
gaps = pd.Series(found)
print(f"{len(gaps)} of over a million: median gap {gaps.median():.3f}%, 90th percentile {gaps.quantile(0.9):.2f}%")
print(f"The worst is {gaps.idxmax()}, at {gaps.max():.1f}%")
