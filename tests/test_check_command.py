"""`popledger check`."""

import pytest
from support import ONE_AREA, popledger, write_tables

TABLES = {
    "population.csv": "year,region,sex,age,population\n2020,North,male,0+,5\n2020,South,male,0+,7\n",
    "life_tables.csv": "life_table_id,sex,age,mx\nwest,both,0+,0.02\n",
    "fertility_rates.csv": "fertility_id,age,asfr\n"
    + "".join(f"high,{age}-{age + 4},0.15\nlow,{age}-{age + 4},0.1\n" for age in range(15, 50, 5)),
}
HEADER = "scenario_id,census_id,area_id,end_year,life_table_id,fertility_id\n"


@pytest.mark.slow
def test_a_sound_folder_passes_and_nothing_is_written(tmp_path):
    rates = {name: text for name, text in TABLES.items() if name != "population.csv"}
    data = write_tables(tmp_path / "data", ONE_AREA | rates | {"scenarios.csv": HEADER + "a,C2020,Total,2030,,low\n"})
    before = set(tmp_path.rglob("*"))
    done = popledger("check", "--data", data, cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    assert "0 faults in reading, 0 failed checks" in done.stdout
    assert set(tmp_path.rglob("*")) == before


@pytest.mark.slow
def test_what_a_scenario_lacks_is_shown_with_what_there_is_and_stops_a_build_too(tmp_path):
    rows = "a,2021,North,2030,,low\nb,2020,Land,2030,,low\nc,2020,North,2030,east,low\nd,2020,North,2030,,\n"
    data = write_tables(tmp_path / "data", TABLES | {"scenarios.csv": HEADER + rows})
    for command in ("check", "build"):
        done = popledger(command, "--data", data, cwd=tmp_path)
        assert done.returncode == 1, done.stderr
        assert "scenarios.csv, row 2: scenario_id a, census_id 2021, known_names 2020" in done.stderr
        assert "area_id Land, known_names Total | North | South" in done.stderr
        assert "life_table_id east, known_names west" in done.stderr
        assert "scenario_id d, blank_column fertility_id, known_names high | low" in done.stderr


def test_the_faults_of_all_files_come_at_once(tmp_path):
    faulty = {
        "popledger.yml": "mobility: {atenuation: 1}\nfiles: {gone.csv: {scale: 10}}",
        "censuses.csv": "census_id,census_date\n2020,soon\n",
        "map.geojson": '{"type": "FeatureCollection", "features": [',
        "control_totals.csv": "census_id,area_id,sex,person_count\n2020,North,male,-5\n",
    }
    done = popledger("check", "--data", write_tables(tmp_path, TABLES | faulty))
    assert done.returncode == 2
    expected = [
        "atenuation",
        "matches gone.csv",
        "censuses.csv, row 2",
        "not valid GeoJSON",
        "control_totals.csv, row 2",
    ]
    assert [words for words in expected if words not in done.stderr] == [], done.stderr
    assert "4 faults in reading, 1 failed check" in done.stdout
