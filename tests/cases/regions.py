"""Simulated countries whose districts follow known rates, with a different part of the truth given for each.

Each has the regions `north` and `south`, of two districts each. The truth moves people from district to district, and
not through a pool as popledger does.
"""

from functools import cache
from typing import NamedTuple

import numpy as np

SEXES = ["male", "female"]
OPEN_AGE = 85
AGES = np.arange(OPEN_AGE + 1)
FIRST_YEAR, BASE_YEAR, END_YEAR = 2010, 2020, 2040
DISTRICTS = {"farm": "north", "hill": "north", "college": "south", "city": "south"}
SIZES = np.array([400_000, 150_000, 100_000, 600_000])
TFRS = np.array([5.0, 4.0, 2.0, 2.5])
MORTALITY_FACTORS = np.array([1.4, 1.1, 0.9, 0.8])
URBAN_SHARES = {FIRST_YEAR: [0.1, 0, 0.5, 0.8], BASE_YEAR: [0.2, 0, 0.6, 0.85]}
HAZARDS = 0.001 + 0.00005 * np.exp(0.09 * np.arange(111))
FERTILITY_PATTERN = np.where((AGES >= 15) & (AGES < 45), 1 / 30, 0)
MALE_SHARE = 105 / 205
GROUPS = {f"{age}-{age + 4}": slice(age, age + 5) for age in range(0, OPEN_AGE, 5)} | {"85+": slice(OPEN_AGE, None)}
SINGLE_AGES = {str(age): slice(age, age + 1) for age in range(OPEN_AGE)} | {"85+": slice(OPEN_AGE, None)}


class Year(NamedTuple):
    """The people of 1 January by district, sex and age, and the events of the year before."""

    people: np.ndarray
    births: np.ndarray  # district
    deaths: np.ndarray
    flows: np.ndarray  # origin, destination, sex, age


def moving_rates():
    """The young leave the north for the city. Students come to the college at 18 or 19, and leave at 23 or 24."""
    young = np.where((AGES >= 15) & (AGES < 30), 1.0, 0.1)
    rates = np.zeros((4, 4, len(AGES))) + 0.004 * young * (SIZES / SIZES.sum())[None, :, None]
    rates[:2, 3] += 0.012 * young
    rates[:, 2, 18:20] += 0.06
    rates[2, 3, 23:25] += 0.35
    rates[range(4), range(4)] = 0
    return rates[:, :, None]


@cache
def truth():
    """Each year from 1980, by when the districts begin to settle into their age structures."""
    survival = np.exp(-MORTALITY_FACTORS[:, None, None] * (HAZARDS[AGES] + HAZARDS[AGES + 1]) / 2)
    survival[..., -1] = np.exp(-MORTALITY_FACTORS[:, None] * 0.2)
    people = SIZES[:, None, None] * np.ones((4, 2, 1)) * np.exp(-AGES / 30) / 57
    years = {}
    for year in range(1980, END_YEAR + 1):
        alive, dead = (
            np.concatenate([0 * each[..., :1], each], -1) for each in (people * survival, people * (1 - survival))
        )
        alive, dead = (np.add.reduceat(each, AGES, axis=-1) for each in (alive, dead))
        births = TFRS * ((people[:, 1] + alive[:, 1]) / 2 @ FERTILITY_PATTERN)
        newborn = np.outer(births, [MALE_SHARE, 1 - MALE_SHARE])
        dead[..., 0] = newborn * MORTALITY_FACTORS[:, None] * HAZARDS[0] / 2
        alive[..., 0] = newborn - dead[..., 0]
        flows = alive[:, None] * moving_rates()
        people = alive + flows.sum(axis=0) - flows.sum(axis=1)
        years[year] = Year(people, births, dead, flows)
    return years


def true_people(year, name):
    """By sex and age, of a district, a region or the whole."""
    is_inside = [name in (district, region, "") for district, region in DISTRICTS.items()]
    return truth()[year].people[is_inside].sum(axis=0)


def by_age(counts, column, groups=GROUPS, **labels):
    return [
        {**labels, "sex": sex, "age": label, column: of_sex[ages].sum()}
        for sex, of_sex in zip(SEXES, counts, strict=True)
        for label, ages in groups.items()
    ]


def census(country, year, groups=GROUPS, names=DISTRICTS, scale=1):
    return [
        row
        for name in names
        for row in by_age(
            scale * true_people(year, name),
            "person_count",
            groups,
            census_id=f"C{year}",
            area_id=f"{country} {name}".strip(),
        )
    ]


def localities(country, year):
    """Adults of 20 to 39 have twice the others' odds of being urban."""
    rows = []
    for district, share in zip(DISTRICTS, URBAN_SHARES[year], strict=True):
        odds = share / (1 - share) * np.where((AGES >= 20) & (AGES < 40), 2, 1)
        for subgroup, shares in (("urban", odds / (1 + odds)), ("rural", 1 / (1 + odds))):
            labels = {"census_id": f"C{year}", "area_id": f"{country} {district}", "subgroup": subgroup}
            rows += by_age(shares * true_people(year, district), "person_count", **labels)
    return rows


def registers(country, groups=SINGLE_AGES, completeness=1):
    """The calendar years 2015 to 2019, of the districts alone."""
    tables = {"births": [], "deaths": [], "moves": []}
    for year in range(BASE_YEAR - 5, BASE_YEAR):
        events = truth()[year + 1]
        for at, district in enumerate(DISTRICTS):
            labels = {"area_id": f"{country} {district}", "year": year}
            tables["births"].append(labels | {"birth_count": completeness * events.births[at]})
            tables["deaths"] += by_age(completeness * events.deaths[at], "death_count", **labels)
            for direction, flows in (("in", events.flows[:, at]), ("out", events.flows[at])):
                tables["moves"] += by_age(
                    flows.sum(axis=0), "mover_count", groups, **labels, direction=direction, kind="internal"
                )
    return tables


def census_answers(country):
    """What the census of 2020 asks of the year before it. A tenth of the women are asked about their births."""
    events, tables = truth()[BASE_YEAR], {"mothers": [], "deaths": [], "previous_residence": []}
    for at, district in enumerate(DISTRICTS):
        labels = {"census_id": "C2020", "area_id": f"{country} {district}"}
        for label, ages in list(GROUPS.items())[3:10]:
            women = events.people[at, 1, ages] / 10
            births = TFRS[at] * women @ FERTILITY_PATTERN[ages]
            born = TFRS[at] * women @ np.cumsum(FERTILITY_PATTERN)[ages]
            counts = {"woman_count": women.sum(), "recent_birth_count": births, "children_born_count": born}
            tables["mothers"].append(labels | {"age": label} | counts)
        tables["deaths"] += by_age(events.deaths[at], "death_count", **labels)
        for origin, name in enumerate(DISTRICTS):
            stayers = events.people[at] - events.flows[:, at].sum(axis=0)
            counts = stayers if origin == at else events.flows[origin, at]
            more = {"previous_area_id": f"{country} {name}", "years_ago": 1}
            tables["previous_residence"] += by_age(counts, "person_count", SINGLE_AGES, **labels, **more)
    return tables


def scenario(name, country, method="own_rates", **more):
    rates = {"life_table_id": "standard", "fertility_id": "level"}
    labels = {"scenario_id": name, "census_id": "C2020", "area_id": country, "end_year": END_YEAR}
    return labels | rates | {"subnational_method": method} | more


def given(name, groups=SINGLE_AGES, years=range(BASE_YEAR, END_YEAR + 1)):
    """The true nation, so that only the areas can be wrong."""
    return [
        row
        for year in years
        for row in by_age(true_people(year, ""), "person_count", groups, scenario_id=name, year=year)
    ]


def barracks(year):
    """Three thousand men of 18 to 27, in a village of the same size."""
    people = true_people(year, "hill") * 3000 / true_people(year, "hill").sum()
    people[0, 18:28] += 300
    return by_age(people, "person_count", census_id=f"C{year}", area_id="Armed barracks")


def blurred(rows):
    """A fifth of the farm's people have no age, and a tenth of the city's were missed."""
    shares = {"Blurred farm": 0.8, "Blurred city": 0.9}
    stated = [row | {"person_count": row["person_count"] * shares.get(row["area_id"], 1)} for row in rows]
    unknown = {"census_id": "C2010", "area_id": "Blurred farm", "age": "unknown"}
    counts = true_people(FIRST_YEAR, "farm").sum(axis=1) / 5
    return stated + [unknown | {"sex": sex, "person_count": count} for sex, count in zip(SEXES, counts, strict=True)]


def emptied(year):
    """A mine that closed between the censuses, and a town that is only planned."""
    counts = {"mine": true_people(year, "hill") / 10 * (year == FIRST_YEAR), "new town": np.zeros((2, len(AGES)))}
    return [
        row
        for name, people in counts.items()
        for row in by_age(people, "person_count", census_id=f"C{year}", area_id=f"Emptied {name}")
    ]


def assumed(name, area, year="", **values):
    return {"scenario_id": name, "area_id": f"Twice {area}", "year": year, **values}


def rates(series, area, year, sex, by_group):
    labels = {"series_id": series, "area_id": area, "year": year, "sex": sex}
    return [labels | {"age": age, "rate": rate} for age, rate in by_group.items()]


# The countries, by what is known of each.
COUNTRIES = ["Registered", "Asked", "Twice", "Totalled", "Once", "Netted", "Partly", "Tiny", "Armed"]
COUNTRIES += ["Blurred", "Sampled", "Coarse", "Emptied"]
GIVEN = ["Registered", "Asked", "Twice", "Totalled", "Once", "Netted"]


def tables():
    registered, asked = registers("Registered"), census_answers("Asked")
    netted = registers("Netted", {"0+": slice(None)}, completeness=0.5)
    earlier_totals = [
        {"census_id": "C2010", "area_id": f"Totalled {name}", "sex": "both", "age": "0+"}
        | {"person_count": true_people(FIRST_YEAR, name).sum()}
        for name in DISTRICTS
    ]
    parents = {f"{country} {region}": country for country in COUNTRIES for region in DISTRICTS.values()}
    parents |= {
        f"{country} {name}": f"{country} {region}" for country in COUNTRIES for name, region in DISTRICTS.items()
    }
    # Partly counts its whole, and lists only its south.
    parents = {
        area: parent for area, parent in parents.items() if area.split()[0] != "Partly" or "south" in area + parent
    }
    parents |= {f"Emptied {name}": "Emptied north" for name in ("mine", "new town")}
    years, coarse = (FIRST_YEAR, BASE_YEAR), registers("Coarse")
    sampled = [
        row | {"person_count": row["person_count"] / 10, "census_id": "S2020"}
        for row in census_answers("Sampled")["previous_residence"]
    ]
    return {
        "censuses": [{"census_id": f"C{year}", "census_date": f"{year}-01-01", "is_simulated": True} for year in years]
        + [{"census_id": "S2020", "census_date": "2020-01-01", "is_simulated": True, "comparison_set": "S"}],
        "areas": [{"area_id": area, "parent_id": parent} for area, parent in parents.items()]
        + [{"area_id": country, "level": "country"} for country in COUNTRIES]
        + [{"area_id": "Armed barracks", "parent_id": "Armed north"}],
        "population": [
            *(row for year in years for row in census("Registered", year, SINGLE_AGES)),
            *census("Asked", BASE_YEAR, SINGLE_AGES),
            *(row for year in years for row in localities("Twice", year)),
            *(row for country in ("Totalled", "Once", "Netted") for row in census(country, BASE_YEAR)),
            *earlier_totals,
            *(row for year in years for row in census("Partly", year, names=["", "college", "city"])),
            *census("Tiny", BASE_YEAR, scale=0.001),
            *(row for year in years for row in census("Armed", year) + barracks(year)),
            *blurred(census("Blurred", FIRST_YEAR)),
            *census("Blurred", BASE_YEAR),
            *(row | {"census_id": "S2020"} for row in census("Sampled", BASE_YEAR, SINGLE_AGES)),
            *census("Coarse", BASE_YEAR, names=["north", "south"]),
            *(row for year in years for row in census("Emptied", year) + emptied(year)),
        ],
        "births": registered["births"] + netted["births"] + coarse["births"],
        "coverage": [{"census_id": "C2010", "area_id": "Blurred city", "net_undercount_pct": 10}],
        "deaths": registered["deaths"] + netted["deaths"] + asked["deaths"],
        "moves": registered["moves"] + netted["moves"],
        "mothers": asked["mothers"],
        "previous_residence": asked["previous_residence"] + sampled,
        "life_tables": [
            {"life_table_id": "standard", "sex": "both", "age": age if age < 110 else "110+", "mx": HAZARDS[age]}
            for age in range(111)
        ],
        "fertility_rates": [
            {"fertility_id": "level", "age": f"{age}-{age + 4}", "asfr": 0.11 * (age < 45)} for age in range(15, 50, 5)
        ],
        "scenarios": [
            *(scenario(country, country) for country in COUNTRIES if country not in ("Blurred", "Sampled")),
            scenario("Blurred", "Blurred", base="adjusted"),
            scenario("Sampled", "Sampled", census_id="S2020"),
            scenario("shares", "Twice", "auto", urban_method="growth_difference"),
            scenario("given by shares", "Twice", "auto"),
            scenario("given coarsely", "Twice"),
            scenario("plain", "Twice", base="strong", open_age=70, is_default=True),
            scenario("assumed", "Twice", base="strong", open_age=70),
            scenario("borrowed", "Twice", base="strong", open_age=70, assumptions_from="assumed"),
            scenario("at odds", "Twice"),
            scenario("adjusted", "Twice", base="adjusted"),
        ],
        "given_projections": [
            *(row for name in [*GIVEN, "Sampled", "given by shares"] for row in given(name)),
            *given("given coarsely", GROUPS, range(BASE_YEAR, END_YEAR + 1, 5)),
        ],
        "assumptions": [
            {"scenario_id": name, "measure": "net_migration", "value": -3000}
            for name in ("plain", "assumed", "shares", "Partly")
        ],
        "regional_assumptions": [
            assumed("assumed", "north", 2020, tfr=4.4, e0_female=72.5),
            assumed("assumed", "north", 2040, tfr=4),
            assumed("assumed", "college", "2020-2030", net_migrant_count=500),
            assumed("assumed", "college", "2030-2040", net_migrant_count=-200),
            {"scenario_id": "Emptied", "area_id": "Emptied new town", "net_migrant_count": 300},
            assumed("borrowed", "hill", e0=73),
            assumed("borrowed", "north", tfr=4.2),
            assumed("at odds", "north", tfr=8, net_migrant_count=1000),
            assumed("at odds", "south", tfr=4, net_migrant_count=1000),
            assumed("at odds", "hill", net_migrant_count=-40000),
        ],
        "participation": [
            *rates("workers", "Twice", 2020, "male", {"15-24": 0.5, "25-64": 0.9}),
            *rates("workers", "Twice", 2020, "female", {"15-24": 0.4, "25-64": 0.6}),
            *rates("workers", "Twice", 2030, "female", {"15-24": 0.4, "25-64": 0.8}),
            *rates("workers", "Twice college", 2020, "male", {"15-19": 0.1, "20-24": 0.2, "25-64": 0.9}),
            *rates("pupils", "Twice north", 2020, "both", {"6-11": 0.7}),
            *rates("pupils", "Partly", 2020, "both", {"6-11": 0.5}),
            *rates("pupils", "Partly south", 2020, "both", {"6-11": 1}),
            *rates("voters", "Twice", 2020, "female", {"20": 0.2, "25": 0.2, "30": 0.2, "35-39": 0.2}),
            *rates("voters", "Twice", 2020, "male", {"20": 0.4, "25": 0.4, "30": 0.4, "35-39": 0.4}),
            *rates("voters", "Twice", 2040, "both", {"20": 0.9, "25": 0.9, "30": 0.9, "35-39": 0.9}),
            *rates("heads", "Twice", 2020, "both", {"20-79": 0.5, "80+": 0.7}),
        ],
    }
