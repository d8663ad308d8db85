"""Two censuses of people who are born, move and die by known rules.

Men move by a Rogers-Castro schedule, and women by a logistic model, so that each fit has a truth to find.
"""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from scipy.special import expit

from popledger.methods import rogers_castro
from popledger.methods.arrays import Floats
from popledger.methods.fertility import sex_shares
from popledger.simulate.country import DISTRICTS, IS_URBAN, PULL, REGIONS

FIRST_YEAR, SECOND_YEAR, STEP_YEARS = 2010, 2020, 5
# Steps before the first census, so that it already finds people who live away from their birthplace.
SETTLING_STEPS = 4
AGES = np.arange(111)
# Siler's model: a term that falls in childhood, a constant, and a term that rises with age.
DEATH_RATES = 0.03 * np.exp(-1.2 * AGES) + 0.0012 + 0.00006 * np.exp(0.09 * AGES)
# Births per woman and year, by the first age of each five-year group.
FERTILITY = {15: 0.05, 20: 0.15, 25: 0.17, 30: 0.14, 35: 0.09, 40: 0.04, 45: 0.01}
SEX_RATIO_AT_BIRTH, GROWTH = 105.0, 0.013
# The chance that a man changes district in five years, by his age at their start.
MALE_SCHEDULE = {"a1": 0.1, "alpha1": 0.1, "a2": 0.4, "alpha2": 0.1, "mu2": 20, "lambda2": 0.4, "c": 0.03}
# A woman's odds of that, by her age at their end.
FEMALE_ODDS = 0.15
SCHOOLING_ODDS_RATIOS = {"none": 1.0, "primary": 1.5, "secondary": 2.5}
AGE_ODDS_RATIOS = {"15-29": 1.0, "30-49": 0.6, "50+": 0.3}
AGE_BANDS = [15, 30, 50]
# The share of people of this age and over who head a household.
YOUNGEST_HEAD, HEAD_SHARE = 20, 0.45


@dataclass(frozen=True)
class Censuses:
    records: dict[int, pd.DataFrame]
    # `net_count` is arrivals less departures, and `survivor_net_count` the same among those counted in both.
    net_migration: pd.DataFrame


def simulate_censuses(person_count: int, random: np.random.RandomState) -> Censuses:
    """Return both censuses' records, and the true migration between them. The first has about `person_count`."""
    founders = round(person_count * np.exp(-GROWTH * STEP_YEARS * SETTLING_STEPS))
    # The ages of a stable population.
    shares = _survival(AGES + 0.5) * np.exp(-GROWTH * AGES)
    ages = random.choice(AGES, founders, p=shares / shares.sum()) + random.rand(founders)
    people = _new_people(ages, random.randint(len(DISTRICTS), size=founders), random)
    records, moves = {}, []
    for year in range(FIRST_YEAR - STEP_YEARS * (SETTLING_STEPS - 1), SECOND_YEAR + 1, STEP_YEARS):
        people, moved = _advance_five_years(people, random)
        if year > FIRST_YEAR:
            moves.append(moved)
        if year in (FIRST_YEAR, SECOND_YEAR):
            records[year] = _census_records(people, random)
        if year == FIRST_YEAR:
            people["first_home"] = people["home"]
    survivors = people.dropna(subset="first_home").astype({"first_home": int})
    net_counts = {
        "net_count": _net_migrants(pd.concat(moves), "home", "destination"),
        "survivor_net_count": _net_migrants(survivors, "first_home", "home"),
    }
    return Censuses(records, pd.DataFrame(net_counts).reset_index())


def _survival(ages: ArrayLike) -> Floats:
    """Return l(x), the share of births that survive to each exact age."""
    # A last point, at age 200 with a hazard that nobody survives, closes the table.
    cumulative_hazards = np.cumsum([0, *DEATH_RATES[:-1], 100])
    return np.asarray(np.exp(-np.interp(np.asarray(ages), [*AGES, 200], cumulative_hazards)))


def _new_people(ages: Floats, districts: ArrayLike, random: np.random.RandomState) -> pd.DataFrame:
    """Return people of these ages, who have always lived in these districts, with sex and schooling at random."""
    is_male = random.rand(len(ages)) < sex_shares(np.array(SEX_RATIO_AT_BIRTH))[0]
    schooling = random.randint(len(SCHOOLING_ODDS_RATIOS), size=len(ages))
    places = dict.fromkeys(["home", "birth", "previous"], districts)
    return pd.DataFrame({"age": ages, "is_male": is_male, "schooling": schooling} | places)


def _advance_five_years(people: pd.DataFrame, random: np.random.RandomState) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Return the people five years later, and the movers. All move halfway, with any child born since the start."""
    homes = people["home"].to_numpy()
    is_leaving = random.rand(len(people)) < _chances_of_moving(people)
    destination = homes.copy()
    # Those who draw their own district draw again.
    while (is_undecided := is_leaving & (destination == homes)).any():
        destination[is_undecided] = random.choice(len(PULL), is_undecided.sum(), p=PULL / PULL.sum())
    people = _advance_half_a_step(people.assign(previous=people["home"], destination=destination), random)
    movers = people[people["destination"] != people["home"]]
    return _advance_half_a_step(people.assign(home=people["destination"]), random), movers


def _chances_of_moving(people: pd.DataFrame) -> Floats:
    """Return each person's chance of changing district in the next five years."""
    ages = np.floor(people["age"].to_numpy())
    odds = FEMALE_ODDS * np.array(list(SCHOOLING_ODDS_RATIOS.values()))[people["schooling"]]
    # Girls below the first band have a ratio of 1.
    odds *= np.array([1, *AGE_ODDS_RATIOS.values()])[np.searchsorted(AGE_BANDS, ages + STEP_YEARS, "right")]
    male_chances = rogers_castro.schedule(AGES.astype(float), np.array(list(MALE_SCHEDULE.values())))
    return np.where(people["is_male"], np.interp(ages, AGES, male_chances), expit(np.log(odds)))


def _advance_half_a_step(people: pd.DataFrame, random: np.random.RandomState) -> pd.DataFrame:
    """Return the survivors two and a half years later, and the surviving children born meanwhile."""
    years, ages = STEP_YEARS / 2, people["age"].to_numpy()
    rates = np.array([FERTILITY.get(age // 5 * 5, 0) for age in range(200)])[(ages + years / 2).astype(int)]
    birth_counts = random.poisson(np.where(people["is_male"], 0, years * rates))
    mothers = people.iloc[np.repeat(np.arange(len(people)), birth_counts)]  # a row for each birth
    children = _new_people(years * random.rand(len(mothers)), mothers["home"].to_numpy(), random)
    children["destination"] = mothers["destination"].to_numpy()
    survivors = people[random.rand(len(people)) * _survival(ages) < _survival(ages + years)]
    children = children[random.rand(len(children)) < _survival(children["age"].to_numpy())]
    return pd.concat([survivors.assign(age=survivors["age"] + years), children], ignore_index=True)


def _census_records(people: pd.DataFrame, random: np.random.RandomState) -> pd.DataFrame:
    """Return the people as a census's microdata."""

    def answers(names: ArrayLike, codes: "pd.Series[int]", youngest: int = 0) -> "pd.Categorical[str]":
        """Return the name of each person's code, or null for those too young to be asked."""
        positions, labels = pd.factorize(np.asarray(names))
        return pd.Categorical.from_codes(np.where(people["age"] >= youngest, positions[codes], -1), pd.Index(labels))

    is_head = (people["age"] >= YOUNGEST_HEAD) & (random.rand(len(people)) < HEAD_SHARE)
    return pd.DataFrame(
        {
            "district": answers(DISTRICTS, people["home"]),
            "locality": answers(np.where(IS_URBAN, "urban", "rural"), people["home"]),
            "sex": answers(["female", "male"], people["is_male"].astype(int)),
            "age": people["age"].astype(int),
            "birthplace": answers(DISTRICTS, people["birth"]),
            "previous_residence": answers(DISTRICTS, people["previous"], STEP_YEARS),
            "schooling": answers(list(SCHOOLING_ODDS_RATIOS), people["schooling"], AGE_BANDS[0]),
            "literacy": answers(["non-literate", "literate", "literate"], people["schooling"], AGE_BANDS[0]),
            "relationship": answers(["member", "head"], is_head.astype(int)),
            "weight": 1,
        }
    )


def _net_migrants(movers: pd.DataFrame, origin: str, destination: str) -> "pd.Series[int]":
    """Return arrivals less departures by sex, for regions and districts. `origin` and `destination` are columns."""
    ends = [
        pd.DataFrame(
            {"area_id": names[movers[end]], "sex": np.where(movers["is_male"], "male", "female"), "net_count": sign}
        )
        for names in (REGIONS, DISTRICTS)
        for end, sign in ((destination, 1), (origin, -1))
    ]
    return pd.concat(ends).groupby(["area_id", "sex"])["net_count"].sum()
