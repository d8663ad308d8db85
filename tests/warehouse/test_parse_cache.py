"""The shared parse only saves time: whatever its state, a load gives the same marts."""

import os
import shutil
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from pytest import approx
from support import Built, mart_sums, popledger

from popledger.load import parse_cache
from popledger.load.parse_cache import PARSE, keep_parse, restore_parse


@pytest.fixture
def target(tmp_path, monkeypatch):
    """A folder whose parse has been kept in a cache of its own."""
    monkeypatch.setenv("POPLEDGER_CACHE", str(tmp_path / "cache"))
    (tmp_path / PARSE).write_bytes(b"a parse")
    keep_parse(tmp_path)
    return tmp_path


def test_a_kept_parse_serves_another_warehouse_but_no_full_refresh(target):
    (other := target / "other").mkdir()
    assert not restore_parse(other, may_share=False)
    assert restore_parse(other)
    assert (other / PARSE).read_bytes() == b"a parse"


def test_a_damaged_parse_is_not_used(target):
    [kept] = (target / "cache").iterdir()
    kept.write_bytes(kept.read_bytes()[:-1])
    assert (restore_parse(target), (target / PARSE).exists()) == (False, False)


def test_a_parse_of_other_models_is_not_used(target, monkeypatch):
    monkeypatch.setattr(parse_cache, "dbt_project_digest", lambda: "other models")
    assert (restore_parse(target), (target / PARSE).exists()) == (False, False)


def load(data, warehouse):
    done = popledger("build", "--data", data, "--warehouse", warehouse)
    assert done.returncode == 0, done.stderr
    return Built(warehouse)


@pytest.mark.slow
def test_two_loads_at_once_fill_a_missing_cache(one_area, tmp_path, monkeypatch):
    monkeypatch.setenv("POPLEDGER_CACHE", str(tmp_path / "cache"))
    with ThreadPoolExecutor(2) as pool:
        both = list(pool.map(load, [one_area.data] * 2, [tmp_path / "first", tmp_path / "second"]))
    assert sorted(path.name.partition("-")[0] for path in (tmp_path / "cache").iterdir()) == ["key", "parse"]
    assert [mart_sums(built) for built in both] == [approx(mart_sums(one_area))] * 2


@pytest.mark.slow
@pytest.mark.parametrize("state", ["damaged", "not writable"])
def test_a_load_passes_over_a_cache_that_it_cannot_use(one_area, tmp_path, monkeypatch, state):
    cache = shutil.copytree(Path(os.environ["POPLEDGER_CACHE"]), tmp_path / "cache")
    for path in cache.iterdir():
        path.write_bytes(path.read_bytes()[:1000])
    # Nobody, not even root, can make a folder under a file.
    monkeypatch.setenv("POPLEDGER_CACHE", str(cache if state == "damaged" else path / "cache"))
    assert mart_sums(load(one_area.data, tmp_path / "warehouse")) == approx(mart_sums(one_area))
