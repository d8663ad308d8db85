import pytest
from cases.census import heaped, single_ages
from support import write_tables

COUNTIES = {
    "Coast": ["Kilifi", "Central", "Øster Ɛkumfi"],
    "Highlands": ["Murang\N{RIGHT SINGLE QUOTATION MARK}a", "Central", "São José", "Hamlet"],
}


@pytest.fixture(scope="session")
def counties(build_once):
    """Invented counties that add to Kenya's size. Two share a name, and the hamlet's ages are wildly uneven."""

    def people(name, size):
        if name == "Hamlet":
            return single_ages(lambda age: 9 if age % 20 == 0 else 0)
        return single_ages(lambda age: round(heaped(age) * size))

    rows = [
        {"census_id": f"Census {year}", "region": region, "county": name, "sex": sex, "age": age, "person_count": count}
        for year, growth in ((2009, 0.33), (2019, 0.42))
        for region, names in COUNTIES.items()
        for at, name in enumerate(names)
        for sex in ("male", "female")
        for age, count in people(name, growth * (6 + 1.7 * at + len(region))).items()
    ]
    settings = "country: KEN\nsubnational_method: own_rates\n"
    return build_once("counties", lambda data: write_tables(data, {"population": rows, "popledger.yml": settings}))
