"""Parents and parts that do not simply add up, and censuses that are near in time. All figures are invented."""

import pytest
from cases.census import five_year_groups, series
from pytest import approx
from support import Built, popledger, write_tables

pytestmark = pytest.mark.slow

# A flat population of 34 cells with `count` in each.
CELLS = 34


def flat(area, count, census="C2020"):
    return series(area, five_year_groups(lambda age: count), census=census)


def tables():
    def scenario(name, area="land", **more):
        return {"scenario_id": name, "census_id": "C2020", "area_id": area, "end_year": 2030, **more}

    parents = {"city": "land", "port": "land", "known": "vale", "hill": "realm", "shire": "realm"}
    parents |= {"town": "shire", "uncounted": "shire"}
    scenarios = [
        scenario("trend", subnational_method="trend_shares", damping=1),
        scenario("weights", subnational_method="given_shares"),
        scenario("scaled", base_total=2 * 1000 * CELLS),
        scenario("smoothed", base="united_nations"),
        scenario("skipping", "realm"),
    ]
    return {
        "population": [
            # In ten years the city doubles, and the port and the remainder stand still.
            *flat("land", 900, "C2010"), *flat("city", 100, "C2010"), *flat("port", 300, "C2010"),
            *flat("land", 1000), *flat("city", 200), *flat("port", 300),
            *series("vale", {"0+": 50_000}, sexes=["both"]), *flat("known", 1000),
            *flat("realm", 1000), *flat("hill", 600), *flat("town", 150),
            *(row for quarter in range(4) for row in flat("isle", 100 + quarter, f"Q{quarter}")),
        ],
        "censuses": [{"census_id": f"Q{at}", "census_date": f"2015-{1 + 3 * at:02}-01"} for at in range(4)],
        "areas": [{"area_id": area, "parent_id": parent} for area, parent in parents.items()]
        + [{"area_id": area, "level": "country"} for area in ("land", "vale", "realm")],
        "scenarios": scenarios,
        "assumptions": [
            {"scenario_id": each["scenario_id"], "measure": measure, "value": value}
            for each in scenarios
            for measure, value in (("tfr", 3), ("e0", 70))
        ],
        "area_shares": [
            {"scenario_id": "weights", "year": 2030, "area_id": area, "weight": 1} for area in ("city", "port")
        ],
    }  # fmt: skip


@pytest.fixture(scope="module")
def built(build_once):
    return build_once("families", lambda data: write_tables(data, tables()))


def people(built, scenario, year):
    query = "select area_name, sum(person_count) from bi_projection where scenario_id = ? and year = ? group by all"
    return dict(built.rows(query, scenario, year))


def shares(built, scenario, year):
    counts = people(built, scenario, year)
    return {area: count / sum(counts.values()) for area, count in counts.items()}


def test_a_remainder_has_a_trend_of_its_own(built):
    assert shares(built, "trend", 2030) == approx({"city": 4 / 12, "port": 3 / 12, "Rest of land": 5 / 12}, rel=1e-3)


def test_given_weights_divide_what_the_remainder_leaves(built):
    assert shares(built, "weights", 2030) == approx({"city": 0.25, "port": 0.25, "Rest of land": 0.5})


def test_a_base_total_explains_the_base_of_every_area(built):
    where = {"step": "base", "scenario_id": "scaled"}
    assert built.by("area_id", "explained_count", "fct_ledger", **where) == approx(
        {"land": 1000 * CELLS, "city": 200 * CELLS, "port": 300 * CELLS}
    )


def test_a_smoothed_base_has_everybody(built):
    assert sum(people(built, "smoothed", 2020).values()) == approx(1000 * CELLS)


def test_a_bare_total_does_not_yield_to_parts_that_fall_short(built):
    assert built.row("person_count, remainder_count", "dim_census_area", area_id="vale") == (50_000, 16_000)


def test_a_district_of_a_region_with_no_figure_is_a_part_of_the_nation(built):
    assert people(built, "skipping", 2020) == approx(
        {"hill": 600 * CELLS, "town": 150 * CELLS, "Rest of realm": 250 * CELLS}
    )


def test_a_quarterly_series_is_no_set_of_versions(built):
    pairs = built.select("distinct first_census_id, second_census_id", "fct_intercensal_change", area_id="isle")
    assert pairs == [("Q0", "Q1"), ("Q1", "Q2"), ("Q2", "Q3")]


def test_a_slip_that_only_the_total_of_the_areas_shows_is_found_in_its_row(tmp_path):
    counts = {
        area: five_year_groups(lambda age, size=size: size - 7 * age) for area, size in (("A", 3001), ("B", 5003))
    }
    counts["Total"] = {age: counts["A"][age] + counts["B"][age] for age in counts["A"]}
    rows = [row for area, cells in counts.items() for row in series(area, cells)]
    rows[4]["person_count"] //= 10
    done = popledger("build", "--data", write_tables(tmp_path / "data", {"population": rows}), cwd=tmp_path)
    assert done.returncode == 1, done.stderr
    assert (
        "population.csv, row 6: census_id C2020, area_id A, sex male, age 20-24, counted 286, would_be 2,861"
        in done.stderr
    )
    assert "Do not publish" in Built(tmp_path / "warehouse").report
