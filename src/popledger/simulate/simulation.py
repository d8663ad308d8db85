"""`popledger simulate`: a data folder of simulated input, with the truth behind it."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pyarrow.parquet as pq

from popledger.errors import InputError
from popledger.intake.data_folder import read_one_file
from popledger.intake.discovery import SETTINGS_FILE
from popledger.intake.spec.tables import TABLES
from popledger.intake.tidy.columns import schema_of
from popledger.progress import count, say
from popledger.simulate import call_records, censuses, country

README = """# Simulated data

`popledger simulate` made everything here from the seed {seed}. It says nothing about real people.
`truth/` holds what the methods should find, and a load leaves it out.
"""
MICRODATA_SETTINGS = f"""  microdata:
    head_subgroups: [literacy]
    regressions:
      women:
        outcome: previous_residence
        where: {{sex: female}}
        predictors: {{schooling: none, age: {censuses.AGE_BANDS}}}
"""
# Where subscribers are a smaller share of the people, the usual least coverage would discard many areas.
THIN_COVERAGE = 0.05


@dataclass(frozen=True)
class Scale:
    """The size of a simulation, as the flags of the same names give it."""

    people: int
    subscribers: int
    months: int
    daily_events: int


def write_simulation(folder: Path, seed: int, scale: Scale, population: Path | None = None) -> None:
    """Write a simulated data folder. With a `population` file, it has only call records, over its smallest areas."""
    if folder.exists() and any(folder.iterdir()):
        raise InputError(f"{folder} is not empty. Choose a new or empty folder.")
    # NumPy keeps this generator's stream fixed across versions, which it does not promise for default_rng.
    random = np.random.RandomState(seed)
    settings = "files:\n  truth: {ignore: true}\n"
    if population:
        areas, people = _given_areas(population)
        if 0 < scale.subscribers < THIN_COVERAGE * people.sum():
            people *= scale.subscribers / THIN_COVERAGE / people.sum()
            say(f"The areas are scaled to {people.sum():,.0f} people, so that one in twenty is a subscriber")
        tables = {"areas.csv": areas} if len(areas) else {}
        places = pd.DataFrame({"area_id": people.index.repeat(call_records.CELLS_IN_AREA)})
    else:
        say("Simulating two censuses")
        simulated = censuses.simulate_censuses(scale.people, random)
        tables, settings = _census_tables(simulated), settings + MICRODATA_SETTINGS
        people = simulated.records[censuses.SECOND_YEAR]["district"].value_counts().reindex(country.DISTRICTS)
        places = country.points_in_districts(call_records.CELLS_IN_AREA, random)
    if scale.subscribers > people.sum() / 2:
        raise InputError(f"There are only {people.sum():,.0f} people. Ask for more --people, or fewer --subscribers.")
    (folder / "truth").mkdir(parents=True)
    if scale.subscribers:
        tables |= _write_events(folder / "cdr_events", people, places, scale, random)
        settings += "mobility:\n  is_simulated: true\n"
    for name, rows in tables.items():
        (folder / name).parent.mkdir(exist_ok=True)
        if name.endswith(".parquet"):
            rows.to_parquet(folder / name, index=False)
        else:
            rows.to_csv(folder / name, index=False, lineterminator="\n")
    if not population:
        (folder / "boundaries.geojson").write_text(json.dumps(country.boundaries()), encoding="utf-8")
    (folder / "README.md").write_text(README.format(seed=seed), encoding="utf-8")
    (folder / SETTINGS_FILE).write_text(settings, encoding="utf-8")


def _given_areas(path: Path) -> tuple[pd.DataFrame, "pd.Series[Any]"]:
    """Return the areas of a population file, and the people of each smallest area at its last census_id."""
    tables = read_one_file(path, "population")[1].tables
    areas = tables["areas"].select(list(TABLES["areas"].columns)).to_pandas()
    population = tables["population"].cast(schema_of(TABLES["population"]))
    counts = population.to_pandas().query("subgroup == 'all' and census_id == census_id.max()")
    counts = counts[~counts["area_id"].isin(areas["parent_id"])]
    people = counts.pivot_table("person_count", "area_id", "sex", "sum")
    totals = people["both"] if "both" in people else people.sum(axis=1)
    if (totals > 0).sum() < 2:
        raise InputError(f"{path} needs the people of two areas at least.")
    return areas, totals[totals > 0].astype(float)


def _write_events(
    folder: Path, people: "pd.Series[Any]", places: pd.DataFrame, scale: Scale, random: np.random.RandomState
) -> dict[str, pd.DataFrame]:
    """Write a file for each day, and return the small tables that go with them."""
    lives = call_records.simulate_lives(people.to_numpy(float), scale.subscribers, scale.months, random)
    folder.mkdir()
    day_count = sum(lives.months.days_in_month)
    for done, (day, events) in enumerate(call_records.simulate_events(lives, scale.daily_events, random), start=1):
        pq.write_table(events, folder / f"simulated_{day}.parquet")
        count("days of call records", done, day_count)
    keys = pd.MultiIndex.from_product([lives.months.astype(str), people.index], names=["month", "area_id"])
    residents = pd.DataFrame({"person_count": lives.residents.ravel()}, keys).reset_index()
    areas = pd.DataFrame({"area_id": people.index, "year": lives.months[0].year})
    return {
        "cdr_cells.csv": places.assign(cell_id=call_records.cell_ids(len(people))),
        "resident_baseline.csv": residents[: len(people)],
        "change_rates.csv": areas.assign(monthly_change_pct=call_records.MONTHLY_GROWTH_PCT),
        "sims_per_user.csv": areas.assign(sims_per_user=1 + call_records.SECOND_SIM_SHARE),
        "truth/residents.csv": residents,
    }


def _census_tables(simulated: censuses.Censuses) -> dict[str, pd.DataFrame]:
    """Return the census records, the rates and the truth, by their file names."""
    dates = [(f"SIM{year}", f"{year}-07-01", f"Simulated census of {year}", "true") for year in simulated.records]
    odds_ratios = {"schooling": censuses.SCHOOLING_ODDS_RATIOS, "age": censuses.AGE_ODDS_RATIOS}
    ages = [*censuses.AGES[:-1], f"{censuses.AGES[-1]}+"]
    return {
        **{f"microdata/SIM{year}.parquet": records for year, records in simulated.records.items()},
        "areas.csv": country.areas(),
        "censuses.csv": pd.DataFrame(dates, columns=["census_id", "census_date", "census_name", "is_simulated"]),
        "life_tables.csv": pd.DataFrame(
            {"life_table_id": "simulated", "sex": "both", "age": ages, "mx": censuses.DEATH_RATES}
        ),
        "fertility_rates.csv": pd.DataFrame(
            [("simulated", f"{age}-{age + 4}", rate) for age, rate in censuses.FERTILITY.items()],
            columns=["fertility_id", "age", "asfr"],
        ),
        "area_rates.csv": pd.DataFrame(
            [{"area_id": country.COUNTRY, "life_table_id": "simulated", "fertility_id": "simulated"}]
        ),
        "truth/net_migration.csv": simulated.net_migration,
        "truth/male_schedule.csv": pd.DataFrame(censuses.MALE_SCHEDULE.items(), columns=["parameter", "value"]),
        "truth/female_odds_ratios.csv": pd.DataFrame(
            [(name, *entry) for name, ratios in odds_ratios.items() for entry in ratios.items()],
            columns=["predictor", "category", "odds_ratio"],
        ),
    }
