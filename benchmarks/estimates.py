"""What the adjusted base, ten years of estimates and the rates add to a load of many simulated areas."""

from pathlib import Path
from statistics import median

from harness import CENSUS, ROUNDS, first_load, scratch, show, write_parquet

AREA_COUNT = 3000
AREAS_AND_YEARS = f"range({AREA_COUNT}) as areas (area), range(2010, 2021) as years (year)"
POPULATION = f"""
    with later as ({CENSUS.format(count=AREA_COUNT)})
    from later
    union all
    select * replace ('C2010' as census_id, round(0.8 * person_count) as person_count) from later"""
BIRTHS = f"""
    select 'A' || area as area_id, year, age || '-' || (age + 4) as age,
        round(230 * exp(-pow((age - 26) / 9, 2))) as birth_count
    from {AREAS_AND_YEARS}, range(15, 50, 5) as ages (age)"""
DEATHS = f"""
    select 'A' || area as area_id, year, sex, if(age = 100, '100+', age || '-' || (age + 4)) as age,
        floor(1700 * exp(-age / 35) * (0.002 + 0.00006 * exp(0.09 * age)) + hash(area, year, sex, age) % 100 / 100)
            as death_count
    from {AREAS_AND_YEARS}, range(0, 101, 5) as ages (age), (values ('male'), ('female')) as sexes (sex)"""


def data_folder(folder: Path, settings: str, **tables: str) -> Path:
    folder.mkdir()
    for name, query in {"population": POPULATION, **tables}.items():
        write_parquet(folder / f"{name}.parquet", query)
    (folder / "censuses.csv").write_text(
        "census_id,census_date,is_simulated\nC2010,2010-03-01,true\nC2020,2020-10-01,true\n"
    )
    (folder / "popledger.yml").write_text(settings)
    return folder


with scratch() as scratch_folder:
    folders = {
        "Two censuses alone": data_folder(scratch_folder / "alone", "{}"),
        "With the base and the estimates": data_folder(scratch_folder / "base", "base: adjusted\nestimates: true\n"),
        "With registers and their rates too": data_folder(
            scratch_folder / "registers", "base: adjusted\n", births=BIRTHS, deaths=DEATHS
        ),
    }
    rounds = [{name: first_load(data) for name, data in folders.items()} for _ in range(ROUNDS)]
    unit = median(costs["Two censuses alone"].seconds for costs in rounds)
    for name in folders:
        show(name, median(costs[name].seconds for costs in rounds), unit, max(costs[name].peak_mb for costs in rounds))
