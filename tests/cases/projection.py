import math

from cases.census import series, single_ages

# With one death rate at every age, a year's survival is exp(-0.02) and life expectancy close to 50.
DEATH_RATE = 0.02


def tables():
    def scenario(name, area="island", **more):
        rates = {"life_table_id": "constant", "fertility_id": "level"}
        return {"scenario_id": name, "census_id": "C2020", "area_id": area, "end_year": 2030, **rates, **more}

    def assume(name, measure, value, year=""):
        return {"scenario_id": name, "year": year, "measure": measure, "value": value}

    return {
        "population": series("island", single_ages(lambda age: 1000)),
        "life_tables": [
            {"life_table_id": "constant", "sex": "both", "age": age, "mx": rate}
            for age, rate in single_ages(lambda age: DEATH_RATE).items()
        ],
        "fertility_rates": [
            {"fertility_id": "level", "age": f"{age}-{age + 4}", "asfr": 0.1} for age in range(15, 50, 5)
        ],
        "scenarios": [
            scenario("closed"),
            scenario("emigration"),
            scenario("exodus"),
            scenario("periods"),
            scenario("nested", "land"),
        ],
        "assumptions": [
            assume("emigration", "net_migration", -1000),
            assume("exodus", "net_migration", -90000),
            assume("periods", "tfr", 3, "2020-2025"),
            assume("periods", "tfr", 2, "2025-2030"),
            assume("periods", "e0_female", 70, 2020),
            assume("periods", "e0_female", 75, 2030),
        ],
    }


def survival():
    return math.exp(-DEATH_RATE)
