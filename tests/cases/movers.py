"""Flows, schedules, regressions and district rates."""

import math

from cases.census import five_year_groups, series

PARAMETERS = {"a1": 0.03, "alpha1": 0.12, "a2": 0.09, "alpha2": 0.15, "mu2": 22, "lambda2": 0.35, "c": 0.005}
FLOWS = {("a1", "a1"): 900, ("a1", "a2"): 40, ("a1", "b"): 60, ("a2", "a2"): 480, ("a2", "a1"): 20, ("b", "b"): 490}
FLOWS |= {("b", "a1"): 10, ("abroad", "b"): 7}
# Records by schooling, tongue and whether they moved.
RECORDS = {("none", "x", "no"): 60, ("none", "x", "yes"): 20, ("some", "x", "no"): 30, ("some", "x", "yes"): 30}
RECORDS |= {("some", "y", "yes"): 5, ("", "x", "no"): 3, ("none", "x", "abroad"): 2}
SETTINGS = """
files:
  microdata.csv:
    constants: {census_id: survey, area_id: surveyed}
    regressions:
      plain: {where: {tongue: x}, predictors: {schooling: none}}
      one separates: {predictors: {schooling: none, tongue: x}}
      reference separates: {predictors: {tongue: y}}
      no reference: {predictors: {schooling: college}}
      empty band: {predictors: {age: [20, 30, 90]}}
      doubled: {predictors: [schooling, again]}
      number separates: {predictors: {distance: number}}
"""


def rate(age):
    a1, alpha1, a2, alpha2, mu2, lambda2, c = PARAMETERS.values()
    return a1 * math.exp(-alpha1 * age) + a2 * math.exp(-alpha2 * (age - mu2) - math.exp(-lambda2 * (age - mu2))) + c


def schedules():
    rates = {
        "grouped": {f"{age}-{age + 4}": sum(map(rate, range(age, age + 5))) / 5 for age in range(0, 85, 5)}
        | {"85+": 9},
        "short": {age: rate(age) for age in range(5)},
        "nobody": dict.fromkeys(range(80), 0),
    }
    return [{"schedule_id": name, "age": age, "rate": r} for name, ages in rates.items() for age, r in ages.items()]


def previous_residence():
    cells = [("P2010", origin, home, "0+", count) for (origin, home), count in FLOWS.items()]
    for age in range(80):
        cells += [
            ("B2010", "a1", "b", age + 5, 1000 * rate(age)),
            ("B2010", "a1", "a1", age + 5, 1000 - 1000 * rate(age)),
        ]
    names = ["census_id", "previous_area_id", "area_id", "age", "person_count"]
    return [dict(zip(names, cell, strict=True)) | {"sex": "both"} for cell in cells]


def lawra():
    """Predictors made up to give Lawra's printed predictions, and its region's residual and predicted migrants."""
    people = 180480 / 0.418
    district = {"census_id": "L2000", "elderly_pct": 6, "sex_ratio": 85, "urban_pct": 0.006 / 0.153, "growth_pct": 10}
    district["adult_sex_ratio"] = (152 - 51.74) / 1.45
    return {
        "district_predictors": [
            district | {"area_id": "Lawra", "person_count": 100000, "in_count": 7850},
            district | {"area_id": "Nadowli", "person_count": people - 100000},
            district | {"area_id": "UW", "person_count": people, "sex_ratio": 95},
        ],
        "out_migrants": [
            {"census_id": "L2000", "area_id": "UW", "stream": "north_south", "person_count": 199462},
            {"census_id": "L2000", "area_id": "UW", "person_count": (50.6 - 17.15 + 5.4) * people / 100},
        ],
    }


def tables():
    # Two like regions, where 90% survive ten years. Then 100 of each group have gone from one to the other.
    later = {"gainer": 1000, "loser": 800}
    parents = {"gainer": "pair", "loser": "pair", "Lawra": "UW", "Nadowli": "UW"}
    records = [
        {"schooling": schooling, "again": schooling, "tongue": tongue, "has_migrated": moved, "weight": 50}
        | {"age": 25 + 10 * (at % 2), "distance": at + 100 * (moved == "yes")}
        for (schooling, tongue, moved), count in RECORDS.items()
        for at in range(count)
    ]
    return lawra() | {
        "population": [
            row
            for area, count in later.items()
            for census, size in (("M2000", 1000), ("M2010", count))
            for row in series(area, five_year_groups(lambda age, size=size: size), census=census)
        ],
        "areas": [{"area_id": area, "parent_id": parent} for area, parent in parents.items()],
        "previous_residence": previous_residence(),
        "birthplace": [
            {
                "census_id": "R2010",
                "birth_area_id": birth,
                "area_id": home,
                "sex": "both",
                "age": "0+",
                "person_count": n,
            }
            for birth, home, n in [("a", "a1", 100), ("a", "a2", 50), ("b", "a1", 9), ("a", "b", 4)]
        ],
        "migration_rates": schedules(),
        "microdata": records,
        "popledger.yml": SETTINGS,
    }
