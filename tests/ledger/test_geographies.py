"""Whatever the geography, a load gives the true number of people in every mart that claims it, or is refused."""

import os

import pytest
from ledger.geographies import invent
from printed import count_sums, print_tables
from pytest import approx
from support import Built, popledger, write_tables

# Each is a whole load. Eight take every layout with and without `country`, and every quirk.
SEEDS = range(int(os.environ.get("POPLEDGER_GEOGRAPHIES", "8")))


@pytest.mark.slow
@pytest.mark.parametrize("seed", SEEDS)
def test_every_person_is_accounted_for_or_the_load_is_refused(seed, tmp_path):
    country = invent(seed)
    done = popledger("build", "--data", write_tables(tmp_path / "data", country.tables), cwd=tmp_path)
    about = f"{country.layout}, {sorted(country.quirks)}\n{done.stderr}"
    if done.returncode:
        assert (done.returncode in (1, 2), country.may_be_refused) == (True, True), about
        return
    built, nation = Built(tmp_path / "warehouse"), country.censuses["C2020"]
    top = built.value("area_id", "dim_scenario")
    whole = {"area_id": top, "year": 2020}
    claims = {
        "projection": built.value("sum(person_count)", "fct_projection", sex="both", **whole),
        "components": built.value("person_count", "fct_projection_components", sex="both", **whole),
        "view": built.value("sum(person_count)", "bi_projection", year=2020),
        "ledger": built.value("from_count", "fct_ledger", step="base", **whole),
    }
    assert claims == approx(dict.fromkeys(claims, nation.people)), about
    if country.has_stray_region:
        # The table of areas says that a region lies outside the nation, and no count of the nation can gainsay it.
        assert "summed_areas_are_of_one_level" in built.failed_checks(), about
        return
    for census_id, truth in country.censuses.items():
        assert_census_is_true(built, census_id, top, truth, about)
    base = built.select(
        "area_name, value",
        "fct_projection_indicators inner join dim_area using (area_id)",
        indicator_name="person_count",
        sex="both",
        year=2020,
    )
    assert len(base) > len(nation.parts), about
    assert_areas_are_true([row for row in base if row[1] != approx(nation.people)], nation, about)
    assert built.value("max(abs(unexplained_count))", "fct_ledger") == 0
    assert count_sums(print_tables(built, tmp_path), built)["areas"] > 0, about


def assert_census_is_true(built, census_id, top, truth, about):
    stated = sum(count for labels, count in truth.cells.items() if "unknown" not in labels)
    assert built.value("sum(person_count)", "bi_population", census_id=census_id) == stated, about
    # An earlier census may have no figure for the nation, but never a wrong one.
    where = {"census_id": census_id, "area_id": top}
    assert built.select("person_count", "dim_census_area", **where) in ([], [(truth.people,)]), about
    assert built.select("person_count", "fct_population_totals", **where) in ([], [(stated,)]), about
    for side in ("first", "second"):
        pair = {f"{side}_census_id": census_id, "area_id": top, "sex": "both"}
        assert built.select(f"distinct {side}_count", "fct_intercensal_change", **pair) in ([], [(stated,)]), about
    areas = "dim_census_area inner join dim_area using (area_id)"
    counted = built.rows(
        f"select area_name, person_count from {areas} where census_id = ? and area_id != ?", census_id, top
    )
    assert_areas_are_true(counted, truth, about)


def assert_areas_are_true(rows, nation, about):
    for name, people in rows:
        namesakes = [area.people for area in nation.and_below() if area.name == name.partition(" (")[0]]
        assert approx(people) in namesakes, f"{name}\n{about}"
