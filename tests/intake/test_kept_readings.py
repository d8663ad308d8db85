"""A file that has not changed is not read again, and gives what it would if it were."""

import pickle
import shutil

import pytest
from support import EXAMPLE, ONE_AREA, write_tables

from popledger.errors import InputError
from popledger.intake import data_folder
from popledger.intake.discovery import fingerprints
from popledger.intake.kept_readings import KeptReadings


@pytest.fixture
def read(tmp_path, monkeypatch):
    """Read the data folder, and return its inputs with the names of the files that were opened."""
    opened, read_one = [], data_folder._read
    monkeypatch.setattr(data_folder, "_read", lambda *given: opened.append(given[1]) or read_one(*given))

    def read_data():
        opened.clear()
        data = tmp_path / "data"
        return data_folder.read_folder(data, KeptReadings(tmp_path / "kept", data, fingerprints(data))), [*opened]

    return read_data


def test_only_the_changed_file_is_read_and_the_inputs_are_those_of_a_plain_reading(read, tmp_path):
    data = shutil.copytree(EXAMPLE, tmp_path / "data")
    assert len(read()[1]) > 10
    (data / "scenarios.csv").write_text((data / "scenarios.csv").read_text().replace("Medium", "Middle"))
    inputs, opened = read()
    assert opened == ["scenarios.csv"]
    assert inputs == data_folder.read_folder(data)


def test_a_file_is_read_again_when_its_settings_or_a_file_that_goes_with_it_changes(read, tmp_path):
    data = write_tables(tmp_path / "data", ONE_AREA)
    read()
    write_tables(data, {"popledger.yml": "files: {population.csv: {scale: 10}}"})
    assert read()[0].tables["population"]["person_count"][0].as_py() == 10_000
    assert read()[1] == []
    write_tables(data, {"population.pdf": "as a codebook or a projection file would be"})
    assert read()[1] == ["population.csv"]
    assert len(list((tmp_path / "kept").iterdir())) == 2  # one reading, and its signature


def test_a_reading_that_this_account_did_not_sign_is_not_opened(read, tmp_path):
    write_tables(tmp_path / "data", ONE_AREA)
    expected, _ = read()
    [kept] = (path for path in (tmp_path / "kept").iterdir() if not path.suffix)
    for contents in (pickle.dumps(([], ["planted"])), kept.read_bytes()[:100]):
        kept.write_bytes(contents)
        assert read() == (expected, ["population.csv"])


def test_a_file_that_changes_under_the_load_is_refused(tmp_path):
    data = write_tables(tmp_path / "data", ONE_AREA)
    kept = KeptReadings(tmp_path / "kept", data, fingerprints(data))
    write_tables(data, {"population": ONE_AREA["population"][:17]})
    with pytest.raises(InputError, match=r"population\.csv changed while it was being read"):
        data_folder.read_folder(data, kept)
    assert not list((tmp_path / "kept").glob("*"))
