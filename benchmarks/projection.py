"""What districts and random draws add to a load. Usage: projection.py FILE, a census by district, sex and age."""

import shutil
import sys
from pathlib import Path

from harness import load, scratch, show

from popledger.project import EXAMPLES

SCENARIOS = {"The nation alone": "none,0", "With its districts": "constant_shares,0", "With 1,000 draws": "none,1000"}

with scratch() as folder:
    costs = {}
    for name, options in SCENARIOS.items():
        data, census = folder / name, Path(sys.argv[1])
        data.mkdir()
        for path in (census, EXAMPLES["ghana"] / "life_tables.csv", EXAMPLES["ghana"] / "fertility_rates.csv"):
            shutil.copy(path, data)
        (data / "popledger.yml").write_text(f"files: {{{census.name}: {{constants: {{census_id: C2021}}}}}}")
        (data / "assumptions.csv").write_text("scenario_id,measure,value\ns,e0_male,65\ns,e0_female,70\ns,tfr,3\n")
        (data / "scenarios.csv").write_text(
            "scenario_id,census_id,area_id,end_year,life_table_id,subnational_method,draw_count\n"
            f"s,C2021,Total,2050,who_2003_2008,{options}\n"
        )
        costs[name] = load(data)
        show(name, costs[name].seconds, costs["The nation alone"].seconds, costs[name].peak_mb)
