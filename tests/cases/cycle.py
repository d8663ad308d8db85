"""Simulated censuses and registers whose truth is known.

Each area is a stable population, with one life table for both sexes and births that grow by 1.5% a year. Its people and
events are integrals over exact ages.
"""

from datetime import date
from math import exp

import numpy as np

GROWTH = 0.015
# The middles of hundredths of a year, and a hazard of three parts: infancy, accidents and ageing (Siler 1979).
_AGES = np.arange(0.005, 120, 0.01)
_HAZARDS = 0.15 * np.exp(-5 * _AGES) + 0.001 + 0.00005 * np.exp(0.09 * _AGES)
_ALIVE = np.exp(-0.01 * (np.cumsum(_HAZARDS) - _HAZARDS / 2))
E0 = 0.01 * _ALIVE.sum()
SEX_SHARES = {"male": 105 / 205, "female": 100 / 205}
CENSUSES = {"A": date(2000, 3, 15), "B": date(2010, 10, 20), "T0": date(2000, 7, 1), "T10": date(2010, 7, 1)}
YEARS = range(2000, 2014)
SINGLE, GROUPS = [*range(101)], [*range(0, 70, 5)]
ABRIDGED = [0, 1, *range(5, 105, 5)]
# Births a year on 1 January 2000. Cape was a part of South until 2006.
BIRTHS = {"North": 20_000, "South": 6_000, "Cape": 4_000, "Hamlet": 30, "Lax": 9_000, "Gappy": 900, "Bare": 900}
LAND = ["North", "South", "Cape", "Hamlet"]


def years_since_2000(day):
    return day.year - 2000 + (day - date(day.year, 1, 1)) / (date(day.year + 1, 1, 1) - date(day.year, 1, 1))


def _integral(values, start, end):
    return 0.01 * values[100 * start : 100 * end if end else None].sum()


def people(births, time, start=0, end=None):
    return births * exp(GROWTH * time) * _integral(_ALIVE * np.exp(-GROWTH * _AGES), start, end)


def born(births, year):
    return births * exp(GROWTH * (year - 2000)) * (exp(GROWTH) - 1) / GROWTH


def died(births, year, start=0, end=None):
    return born(births, year) * _integral(_HAZARDS * _ALIVE * np.exp(-GROWTH * _AGES), start, end)


def death_rate(start, end):
    """That of the life table."""
    return _integral(_HAZARDS * _ALIVE, start, end) / _integral(_ALIVE, start, end)


def groups_of(starts):
    for start, end in zip(starts, [*starts[1:], None], strict=True):
        yield f"{start}+" if end is None else str(start) if end == start + 1 else f"{start}-{end - 1}", start, end


def census(census_id, area_id, births, starts=SINGLE, factor=lambda sex, start: 1):
    time = years_since_2000(CENSUSES[census_id])
    return [
        {"census_id": census_id, "area_id": area_id, "sex": sex, "age": label}
        | {"person_count": people(births * share, time, start, end) * factor(sex, start)}
        for sex, share in SEX_SHARES.items()
        for label, start, end in groups_of(starts)
    ]


def total(census_id, area_id, count, sex="both", age="0+"):
    return {"census_id": census_id, "area_id": area_id, "sex": sex, "age": age, "person_count": count}


def deaths(area_id, births, year, registered=1):
    return [
        {"area_id": area_id, "year": year, "sex": sex, "age": label}
        | {"death_count": registered * died(births * share, year, start, end)}
        for sex, share in SEX_SHARES.items()
        for label, start, end in groups_of(ABRIDGED)
    ]


def births_by_mother(area_id, births, year):
    """Women of 15 to 49 all have the same rate. A tenth of the births have no mother's age."""
    shares = {f"{age}-{age + 4}": people(1, 0, age, age + 5) / people(1, 0, 15, 50) * 0.9 for age in range(15, 50, 5)}
    return [
        {"area_id": area_id, "year": year, "sex": "both", "age": age, "birth_count": born(births, year) * share}
        for age, share in (shares | {"unknown": 0.1}).items()
    ]


def registered_areas(year):
    old = {"South": BIRTHS["South"] + BIRTHS["Cape"], "Cape": 0} if year < 2006 else {}
    gaps = {"Bare": 0} | ({"Gappy": 0} if year == 2005 else {})
    return {area: births for area, births in (BIRTHS | old | gaps).items() if births}


def tables():
    first = BIRTHS | {"South": BIRTHS["South"] + BIRTHS["Cape"]}
    population = [row for area, births in first.items() if area != "Cape" for row in census("A", area, births)]
    population += [row for area, births in BIRTHS.items() for row in census("B", area, births)]
    population += [total("T0", "Plain", 1000), total("T10", "Plain", 1300)]
    of_totals = [{"area_id": "Plain", "year": year, "sex": "both", "age": "0+"} for year in YEARS]
    registered = [(area, births, year) for year in YEARS for area, births in registered_areas(year).items()]
    return {
        "censuses": [{"census_id": name, "census_date": day, "is_simulated": True} for name, day in CENSUSES.items()],
        "areas": [
            {"area_id": area} | ({"parent_id": "Land"} if area in LAND else {"level": "country"})
            for area in ["Land", "Plain", *BIRTHS]
        ],
        "crosswalk": [{"census_id": "B", "area_id": area, "common_area_id": "South"} for area in ("South", "Cape")],
        "population": population,
        "births": [row for each in registered for row in births_by_mother(*each)]
        + [row | {"birth_count": 30} for row in of_totals],
        "deaths": [row for each in registered for row in deaths(*each, registered=0.5 if each[0] == "Lax" else 1)]
        + [row | {"death_count": 15} for row in of_totals],
        "moves": [
            row | {"direction": direction, "mover_count": count}
            for row in of_totals
            for direction, count in [("in", 25), ("out", 20)]
        ],
        "life_tables": [
            {"life_table_id": "flat", "sex": "both", "age": label, "mx": death_rate(start, end)}
            for label, start, end in groups_of(ABRIDGED)
        ],
    }


def adjusted_tables():
    """The same, with censuses that need each step of the base, and a projection from it on the registered rates."""
    given = tables()
    given["population"] += [
        *census("B", "Early end", 9_000, GROUPS),
        *census("B", "Heaped", 9_000, factor=lambda _, age: 1.4 if age % 5 == 0 and 20 < age < 80 else 1),
        *census(
            "B", "Rough", 9_000, ABRIDGED, lambda sex, age: 1 + (0.04 + 0.01 * (sex == "male")) * (-1) ** (age // 5)
        ),
        *census("B", "Camps", 9_000, ABRIDGED, lambda sex, age: 2.5 if sex == "male" and 20 <= age < 40 else 1),
        *(
            total("T10", "Surveyed", count, sex)
            for sex, count in [("male", 9_500), ("female", 9_000), ("unknown", 500)]
        ),
        *(total("T10", "Town", count, sex) for sex, count in [("male", 4_000), ("female", 4_000)]),
        *(total("T10", "Adults", 100, "both", age) for age in ("15-64", "65+")),
    ]
    given["areas"] += [
        {"area_id": area, "level": "country"}
        for area in ("Early end", "Heaped", "Rough", "Camps", "Surveyed", "Adults")
    ]
    given["areas"] += [{"area_id": "Town", "parent_id": "Surveyed"}]
    margins = {"Surveyed": 5, "Town": 10}
    return given | {
        "coverage": [{"census_id": "T10", "area_id": area, "net_undercount_pct": pct} for area, pct in margins.items()],
        "scenarios": [
            {"scenario_id": "own", "census_id": "B", "area_id": "Land", "end_year": 2030, "base": "adjusted"}
            | {"life_table_id": "registered", "fertility_id": "registered", "subnational_method": "auto"}
        ],
        "popledger.yml": "vital_rates:\n  pooled_years: 3\n",
    }
