import csv

from support import EXAMPLE

from cases.census import five_year_groups, series

AGES = range(0, 85, 5)
BIRTH_SURVIVAL, SURVIVAL, OPEN_SURVIVAL, ASFR = 0.95, 0.98, 0.6, 0.1


def five_years_on(men, women):
    """One closed step, written out by hand."""

    def aged(people):
        return [0, *(count * SURVIVAL for count in people[:-2]), (people[-2] + people[-1]) * OPEN_SURVIVAL]

    later_men, later_women = aged(men), aged(women)
    births = sum(5 * ASFR * (women[group] + later_women[group]) / 2 for group in range(3, 10))
    later_men[0], later_women[0] = births * 105 / 205 * BIRTH_SURVIVAL, births * 100 / 205 * BIRTH_SURVIVAL
    return later_men, later_women


def counted(area, census, men, women):
    return [
        row
        for sex, counts in (("male", men), ("female", women))
        for row in series(area, five_year_groups(lambda age, counts=counts: counts[age // 5]), [sex], census)
    ]


def tables():
    first = [[9000 - 100 * age for age in AGES], [9500 - 100 * age for age in AGES]]
    second = five_years_on(*five_years_on(*first))
    # The same population half a year later, every age group keeping to its own trend.
    late = [[a * (b / a) ** 1.05 for a, b in zip(*pair, strict=True)] for pair in zip(first, second, strict=True)]
    ratios = five_year_groups(lambda age: {0: BIRTH_SURVIVAL, 80: OPEN_SURVIVAL}.get(age, SURVIVAL))
    matrix = {("a1", "a2"): 10, ("a2", "a1"): 4, ("a1", "b"): 20, ("b", "a2"): 7, ("a1", "a1"): 500, ("abroad", "b"): 3}
    with (EXAMPLE / "birthplace.csv").open() as stocks, (EXAMPLE / "life_tables.csv").open() as life_tables:
        # Greater Accra as printed, with its censuses exactly ten years apart.
        accra = [row | {"census_id": "G" + row["census_id"][3:7]} for row in csv.DictReader(stocks)]
        urban = [row for row in csv.DictReader(life_tables) if row["life_table_id"] == "gss_urban"]
    return {
        "population": [
            *counted("closed", "M2000", *first),
            *counted("closed", "M2010", *second),
            *counted("late", "M2000", *first),
            *counted("late", "late", *late),
        ],
        "censuses": [{"census_id": "late", "census_date": "2011-01-01"}],
        "areas": [
            {"area_id": area, "parent_id": parent}
            for area, parent in {"a1": "a", "a2": "a", "a": "ab", "b": "ab"}.items()
        ],
        "life_tables": urban
        + [{"life_table_id": "even", "sex": "both", "age": age, "survival_ratio": s} for age, s in ratios.items()],
        "area_rates": [
            *({"area_id": area, "life_table_id": "even", "fertility_id": "level"} for area in ("closed", "late", "ab")),
            {"area_id": "Greater Accra", "life_table_id": "gss_urban"},
        ],
        "birthplace": [row for row in accra if row["area_id"] == "Greater Accra"]
        + [
            row | {"birth_area_id": birth}
            for birth, home, count in [("west", "middle", 40), ("middle", "middle", 900), ("east", "east", 5)]
            for row in series(home, {"0+": count}, ["both"], "X2010")
        ]
        + [
            row | {"birth_area_id": birth}
            for census, size in (("M2000", 1), ("M2010", 3))
            for (birth, home), count in matrix.items()
            for row in series(home, five_year_groups(lambda age, n=size * count: n), census=census)
        ],
    }
