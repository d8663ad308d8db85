"""How long people wait. The unit is the time that Python takes to import dbt and Great Expectations."""

import shutil
from pathlib import Path
from statistics import median_low

from harness import ROUNDS, Cost, first_load, load, popledger, python, scratch, show

from popledger.project import EXAMPLES

AREA_COUNTS = (1, 3_000, 30_000)
CENSUS = """
    select 'C2020' as census_id, 'A' || area as area_id, sex, if(age = 100, '100+', age::varchar) as age,
        round(400 * exp(-age / 35) * (1 + (age % 5 = 0)::int / 3) * (0.8 + hash(area, sex, age) % 400 / 1000))
            as person_count
    from range({count}) as areas (area), range(101) as ages (age), (values ('male'), ('female')) as sexes (sex)
    order by area, sex, ages.age"""

# Great Expectations imports Spark wherever that is installed, which would flatter every ratio.
IMPORTS = "import sys; sys.modules['pyspark'] = None; import dbt.cli.main, great_expectations"


def one_round(folder: Path) -> dict[str, Cost]:
    example = shutil.copytree(EXAMPLES["ghana"], folder / "example", dirs_exist_ok=True)
    costs = {
        "Importing dbt and Great Expectations": python("-c", IMPORTS),
        "The example's first build": first_load(example),
        "A build with nothing changed": load(example),
    }
    (example / "sims_per_user.csv").write_text("area_id,sims_per_user\nGHA,1.3\n")
    costs |= {
        "A build with one table changed": load(example),
        "query": popledger("query", "select count(*) from fct_projection", "--warehouse", f"{example} warehouse"),
        "--help": popledger("--help"),
        "A load of one area": (one := first_load(folder / "1")),
    }
    for count in AREA_COUNTS[1:]:
        cost = first_load(folder / str(count))
        costs[f"What {count:,} areas add"] = Cost(cost.seconds - one.seconds, cost.peak_mb)
    return costs


with scratch() as folder:
    for count in AREA_COUNTS:
        (folder / str(count)).mkdir()
        # In another process: a load would inherit this one's peak of memory.
        target = str(folder / str(count) / "population.parquet")
        python("-c", f"import duckdb; duckdb.sql({CENSUS.format(count=count)!r}).write_parquet({target!r})")
    rounds = [one_round(folder) for _ in range(ROUNDS)]
    medians = {what: median_low(costs[what] for costs in rounds) for what in rounds[0]}
    for what, cost in medians.items():
        show(what, cost.seconds, next(iter(medians.values())).seconds, cost.peak_mb)
