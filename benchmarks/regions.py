"""What areas on their own rates add to a load: `python benchmarks/regions.py [AREA_COUNT ...]`.

Two simulated censuses by single age are projected for thirty years, with the areas in regions of a hundred.
"""

import statistics
import sys
from pathlib import Path

from harness import CENSUS, ROUNDS, first_load, scratch, show, write_parquet

AREAS_IN_A_REGION = 100
METHODS = {"none": "the nation alone", "own_rates": "on their own rates"}


def write_folder(data: Path, area_count: int, method: str) -> Path:
    data.mkdir()
    later = CENSUS.format(count=area_count)
    earlier = later.replace("C2020", "C2010").replace("400 * exp", "(300 + area % 97) * exp")
    write_parquet(data / "population.parquet", f"({later}) union all ({earlier})")
    parents = {f"A{area}": f"R{area // AREAS_IN_A_REGION}" for area in range(area_count)}
    parents |= dict.fromkeys(parents.values(), "Land")
    (data / "areas.csv").write_text("area_id,parent_id\n" + "".join(f"{a},{p}\n" for a, p in parents.items()))
    (data / "assumptions.csv").write_text("scenario_id,measure,value\ns,e0,70\ns,tfr,3\n")
    (data / "scenarios.csv").write_text(
        f"scenario_id,census_id,area_id,end_year,subnational_method\ns,C2020,Land,2050,{method}\n"
    )
    return data


if __name__ == "__main__":
    for area_count in map(int, sys.argv[1:] or [300, 3000]):
        with scratch() as folder:
            folders = {method: write_folder(folder / method, area_count, method) for method in METHODS}
            first_load(folders["none"])  # dbt's first parse
            rounds = [{method: first_load(data) for method, data in folders.items()} for _ in range(ROUNDS)]
        seconds = {method: statistics.median(costs[method].seconds for costs in rounds) for method in METHODS}
        for method, words in METHODS.items():
            peak_mb = max(costs[method].peak_mb for costs in rounds)
            show(f"{area_count:,} areas, {words}", seconds[method], seconds["none"], peak_mb)
        show("added", seconds["own_rates"] - seconds["none"], seconds["none"])
