"""Regions on their own rates, against an office's projection and against later counts."""

import importlib
import shutil

import duckdb
import pandas as pd
import pytest
from pytest import approx
from support import EXAMPLE, ROOT, blocks, real_file

pytestmark = pytest.mark.slow

PANELS = ["brazil", "florida", "indonesia", "japan", "new_zealand", "sweden"]
ERRORS = ["totals", "aged_20_29", "aged_65_plus"]


@pytest.fixture
def scores(build_once, monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "benchmarks")
    scores_of = importlib.import_module("region_panels").scores_of

    def of_panel(name):
        panel = real_file(f"regions/{name}")
        return scores_of(panel, build_once(name, lambda data: copy_files(data, *(panel / "data").iterdir())).folder)

    return of_panel


def copy_files(data, *paths):
    for path in paths:
        shutil.copyfile(path, data / path.name)


def test_mexicos_official_projection_from_its_own_components(scores):
    """The limits are a tenth above what a separate program reached by the same method."""
    errors = scores("mexico").query("year == 2050").set_index("scenario_id")[ERRORS]
    assert (errors.loc["assumed"] < [0.121, 0.627, 0.682]).all()
    assert (errors.loc["registered"] < [1.694, 2.299, 0.847]).all()


def test_own_rates_beat_auto_on_the_mean_of_six_panels(scores):
    """The expected errors are those of a separate program."""
    errors = pd.concat(map(scores, PANELS)).groupby("scenario_id")[ERRORS].mean()
    assert list(errors.loc["auto"]) == approx([3.68, 8.24, 4.52], abs=0.02)
    assert list(errors.loc["own_rates"]) == approx([3.38, 5.26, 3.69], abs=0.02)


def test_barnets_official_households(build_once):
    folder = real_file("estimates/barnet")
    built = build_once("barnet", lambda data: copy_files(data, *(folder / "data").iterdir()))
    official = pd.read_csv(folder / "official.csv").set_index("year")["household_count"].to_dict()
    found = built.rows("select year, sum(derived_count) from fct_derived_projections where sex = 'both' group by year")
    assert dict(found) == approx(official, rel=0.00125)


def test_ghanas_sixteen_regions_as_the_manual_projects_them(build_once):
    def prepare(data):
        names = ["gss_phc2021_table3B_age_sex_region.xlsx", "phc2021_fertility.csv", "regions_2000_2010_2021.csv"]
        copy_files(
            data, EXAMPLE / "population.csv", EXAMPLE / "censuses.csv", *(real_file(f"ghana/{name}") for name in names)
        )
        (data / "popledger.yml").write_text(blocks("regions.md", "yaml")[-1])

    built, path = build_once("ghana's regions", prepare), real_file("ghana/statsbank_projections_2021_2050.parquet")
    official = duckdb.read_parquet(str(path)).filter("years = 2050 and sexes = 'Both sexes'").df()
    official = official.set_index("District")["All locality types"]
    where = {"year": 2050, "sex": "both", "indicator_name": "person_count"}
    ours = pd.Series(built.by("area_id", "value", "fct_projection_indicators", **where))
    assert set(built.by("area_id", "method", "dim_projected_area").values()) == {"own_rates"}
    assert set(ours.index) == set(official.index)
    manual = (ROOT / "docs/regions.md").read_text(encoding="utf-8")
    for area, people in ours.items():
        share_pct = 100 * (people / ours["Ghana"] / (official[area] / official["Ghana"]) - 1)
        assert f"| {people / 1000:,.0f} | {official[area] / 1000:,.0f} | {share_pct:+.1f} |" in manual
