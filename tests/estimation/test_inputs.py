"""What a folder takes from the bundled figures, and when that is refused."""

import pytest
from pytest import approx
from support import ONE_AREA, rows_of, write_tables

from popledger.errors import InputError
from popledger.intake.data_folder import read_folder
from popledger.intake.templates import write_data_folder
from popledger.load.checking import check_folder

SCENARIO = {"scenario_id": "own", "census_id": "C2020", "area_id": "A", "end_year": 2030}


def assumptions(name, *rows):
    return [dict(zip(["measure", "value", "year", "path"], row, strict=False), scenario_id=name) for row in rows]


def with_scenario(settings="", assumed=(), **more):
    tables = ONE_AREA | {"scenarios": [SCENARIO | more], "popledger.yml": settings}
    return tables | ({"assumptions": assumptions("own", *assumed)} if assumed else {})


@pytest.fixture(scope="module")
def village(build_once):
    """A village of Ghana, which has the country's rates and none of its migrants."""
    tables = ONE_AREA | {
        "popledger.yml": "country: GHA",
        "scenarios": [
            SCENARIO | {"life_table_id": "un"},
            SCENARIO | {"scenario_id": "theirs", "assumptions_from": "un", "life_table_id": "un"},
            SCENARIO | {"scenario_id": "named", "life_table_id": "CD_North", "fertility_id": "usual_at_tfr_3.0"},
        ],
        "assumptions": assumptions("own", ("tfr", 4, 2022, "un"), ("e0_male", 60, 2022, "un"))
        + assumptions("theirs", ("net_migration", 0)),
        "life_tables": [{"life_table_id": "CD_North", "sex": "both", "age": "0+", "mx": 0.02}],
    }
    return build_once("village", lambda data: write_tables(data, tables))


def test_an_unknown_country_is_offered_the_nearest(tmp_path):
    with pytest.raises(InputError, match=r"no country 'Kenia'. The nearest are Kenya \(KEN\)"):
        read_folder(write_tables(tmp_path, ONE_AREA | {"popledger.yml": "country: Kenia"}))
    with pytest.raises(InputError, match=r"United Republic of Tanzania \(TZA\)"):
        write_data_folder(tmp_path / "new", None, "Tanzania")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("tables", "words"),
    [
        (ONE_AREA | {"popledger.yml": "country: KEN"}, "starts from 20,400 people, but Kenya had"),
        (with_scenario(life_table_id="un"), "Add `country: KEN`"),
        (with_scenario(assumed=[("tfr", 3), ("e0", 108)]), "outside the model family"),
        (with_scenario(assumed=[("tfr", 3), ("e0", 60), ("e0_male", 58)]), "assumptions.csv, row 3: e0 is given both"),
    ],
)
def test_check_finds_what_the_bundled_figures_cannot_serve(tmp_path, tables, words):
    [fault] = check_folder(write_tables(tmp_path, tables)).faults
    assert words in fault


@pytest.mark.slow
def test_a_scenario_with_migrants_of_its_own_gets_none_of_the_uns(village):
    assert village.select("distinct net_migrant_count", "fct_projection_components", scenario_id="theirs") == [(0,)]


@pytest.mark.slow
def test_a_level_of_ones_own_follows_the_uns_path(village):
    def assumed(scenario, measure):
        return village.by("year", "value", "fct_projection_assumptions", scenario_id=scenario, measure=measure)

    tfr, e0 = assumed("theirs", "tfr"), assumed("theirs", "e0_male")
    # The UN has 3.492 for 2021 and 3.434 for 2022.
    assert tfr[2022] == approx(3.463, abs=0.001)
    assert assumed("own", "tfr") == approx({year: 4 * value / tfr[2022] for year, value in tfr.items()})
    assert assumed("own", "e0_male") == approx({year: 60 + value - e0[2022] for year, value in e0.items()})


@pytest.mark.slow
def test_a_users_own_table_wins_over_a_bundled_one(village):
    # One open group with a death rate of 0.02 has a life expectancy of 1 / 0.02.
    where = {"scenario_id": "named", "year": 2025, "sex": "female", "age_start": 0}
    assert village.value("ex", "fct_projection_life_tables", **where) == approx(50)


@pytest.mark.slow
def test_nothing_is_added_to_the_input_tables(village):
    assert village.rows("select count(*) from popledger_inputs.assumptions") == [(3,)]
    assert village.rows("from popledger_inputs.un_rates") == []


def test_person_records_give_mothers_and_parities(tmp_path):
    records = "sex,age,weight,chborn,chsurv,birthslyr\n"
    records += "female,20,10,2,1,1\nfemale,20,5,99,99,\nfemale,20,1,0,0,\nmale,20,7,,,\n"
    settings = "files: {microdata.csv: {missing: {chborn: 99, chsurv: 99}}}"
    inputs = read_folder(write_tables(tmp_path, {"microdata.csv": records, "popledger.yml": settings}))
    counts = ["children_born_count", "children_surviving_count", "recent_birth_count"]
    assert [row for row in rows_of(inputs, "mothers", "age", *counts) if row[1]] == [("20", 20, 10, 10)]
    parities = [row for row in rows_of(inputs, "parities", "parity", "woman_count") if row[1]]
    assert parities == [("0", 1), ("2", 10), ("unknown", 5)]
    with pytest.raises(InputError, match="row 3, column chborn: '99' is no number of children"):
        read_folder(write_tables(tmp_path, {"popledger.yml": ""}))
