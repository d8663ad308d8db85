"""How long people wait. The unit is the time that Python takes to import dbt and Great Expectations."""

import shutil

import duckdb
from harness import load, popledger, python, scratch, show

from popledger.project import EXAMPLES

CENSUS = """
    select 'C2020' as census_id, 'A' || area as area_id, sex, if(age = 100, '100+', age::varchar) as age,
        round(400 * exp(-age / 35) * (1 + (age % 5 = 0)::int / 3) * (0.8 + hash(area, sex, age) % 400 / 1000))
            as person_count
    from range({count}) as areas (area), range(101) as ages (age), (values ('male'), ('female')) as sexes (sex)
    order by area, sex, ages.age"""

# Great Expectations imports Spark wherever that is installed, which would flatter every ratio.
IMPORTS = "import sys; sys.modules['pyspark'] = None; import dbt.cli.main, great_expectations"

with scratch() as folder:
    unit = min(python("-c", IMPORTS).seconds for _ in range(3))
    show("Importing dbt and Great Expectations", unit, unit)
    example = shutil.copytree(EXAMPLES["ghana"], folder / "example")
    for what in ("The example's first build", "A build with nothing changed"):
        cost = load(example)
        show(what, cost.seconds, unit, cost.peak_mb)
    (example / "sims_per_user.csv").write_text("area_id,sims_per_user\nGHA,1.3\n")
    show("A build with one table changed", load(example).seconds, unit)
    query = ["query", "select count(*) from fct_projection", "--warehouse", f"{example} warehouse"]
    show("query", min(popledger(*query).seconds for _ in range(3)), unit)
    show("--help", min(popledger("--help").seconds for _ in range(3)), unit)

    costs = {}
    for count in (1, 3_000, 30_000):
        data = folder / str(count)
        data.mkdir()
        duckdb.sql(CENSUS.format(count=count)).write_parquet(str(data / "population.parquet"))
        costs[count] = load(data)
        what = f"What {count:,} areas add" if count > 1 else "A load of one area"
        show(what, costs[count].seconds - costs[1].seconds * (count > 1), unit, costs[count].peak_mb)
