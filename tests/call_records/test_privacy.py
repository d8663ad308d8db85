"""What the marts give away to someone who knows the method."""

import re
import shutil
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from pytest import approx
from support import Built, mart_sums, popledger, write_tables

from popledger.load.dbt import start_dbt

pytestmark = pytest.mark.slow
CASE = Path(__file__).with_name("cases") / "subtraction"
KEY = "a secret that only the office knows"


def solved_corridors(built, corridors):
    """Least squares for the unknown corridors, from the flows and the bounds, with weights rebuilt from coverage."""
    coverage = built.by("area_id", "coverage_pct / 100", "fct_residents", month="2021-07-01")
    listed = built.select("origin_id, destination_id, subscriber_count", "fct_relocations")
    known = {(a, b): count for a, b, count in listed if (a, b) not in corridors}
    columns = "area_id, inflow_count, outflow_count, resident_count_lower - 10000, resident_count_upper - 10000"
    equations, sums = [], []

    def add(area, exponent, entering, leaving, total):
        def weight(a, b):
            return (entering * (b == area) + leaving * (a == area)) * (coverage[a] * coverage[b]) ** (-exponent / 2)

        equations.append([weight(*each) for each in corridors])
        sums.append(total - sum(weight(*each) * count for each, count in known.items()))

    for area, inflow, outflow, *bounds in built.select(columns, "fct_residents", month="2021-08-01"):
        add(area, 0.75, 1, 0, inflow)
        add(area, 0.75, 0, 1, outflow)
        for exponent, net in zip((0.5, 1), sorted(bounds, key=abs), strict=True):
            add(area, exponent, 1, -1, net)
    return dict(zip(corridors, np.linalg.lstsq(np.array(equations), np.array(sums))[0], strict=True))


def load(folder, settings):
    data = write_tables(shutil.copytree(CASE, folder / "data"), {"popledger.yml": settings})
    done = popledger("build", "--data", data, cwd=folder)
    assert done.returncode == 0, done.stderr
    return Built(folder / "warehouse", done.stdout, done.stderr)


def test_least_squares_gives_back_exact_counts_and_no_protected_one(tmp_path):
    flows = pd.read_csv(CASE / "cdr_flows.csv").query("subscriber_count < 16 and origin_id >= 'E'")
    truth = flows.set_index(["origin_id", "destination_id"])["subscriber_count"].to_dict()
    assert solved_corridors(load(tmp_path / "exact", "mobility: {min_subscriber_count: 0}"), list(truth)) == approx(
        truth
    )

    protected = load(tmp_path / "protected", "")
    solved = solved_corridors(protected, list(truth))
    assert [each for each, count in truth.items() if abs(solved[each] - count) < 0.01] == []
    assert protected.row("count(*), min(subscriber_count)", "fct_relocations") == (8, 30)
    assert "Set mobility.privacy_key" in protected.stderr
    assert mart_sums(load(tmp_path / "again", "")) == approx(mart_sums(protected))

    keyed = load(tmp_path / "keyed", f"mobility: {{privacy_key: {KEY}}}")
    assert mart_sums(keyed) != approx(mart_sums(protected))
    assert keyed.private_rows("select value from popledger_inputs.secrets") == [(KEY,)]
    assert KEY not in str((keyed.rows("from popledger_steps.int_settings__values"), keyed.report, keyed.stderr))


def test_no_exact_total_stands_beside_a_withheld_count(tmp_path):
    """Everybody is seen each day. Isle has 7 subscribers in July, and 30 from August on."""
    homes = {7: {"North": 40, "Isle": 7}, 8: {"North": 40, "Isle": 30}, 9: {"North": 40, "Isle": 30}}
    events = [
        {"msisdn": f"{area}{number}", "timestamp": f"{day:%Y-%m-%d} 20:00:00", "cell_id": area}
        for day in pd.date_range("2021-07-01", "2021-09-30")
        for area, count in homes[day.month].items()
        for number in range(count)
    ]
    cells = [{"cell_id": area, "area_id": area} for area in ("North", "Isle")]
    data = write_tables(tmp_path / "data", {"cdr_events": events, "cdr_cells": cells})
    popledger("build", "--data", data, cwd=tmp_path).check_returncode()
    built = Built(tmp_path / "warehouse")
    assert built.by("area_id", "subscriber_count", "fct_cdr_homes", month="2021-07-01") == {"North": 40, "Isle": None}
    days = built.select("distinct month(event_date), subscriber_count, null_reason", "fct_cdr_days")
    assert days == [(7, None, "withheld"), (8, 70, None), (9, 70, None)]
    # August's share is of July's 47 subscribers, so that even whole percents would give their number.
    months = built.select("month(month), carried_over_pct, null_reason", "fct_cdr_months")
    assert months == [(7, None, None), (8, None, "withheld"), (9, 100, None)]


def test_a_total_in_the_files_is_refused_where_it_would_give_away_a_small_part(tmp_path):
    files = {
        "areas.csv": "area_id,parent_id\nNorth,Land\nSouth,Land\nIsle,South\nPort,South\n",
        "cdr_homes.csv": """month,area_id,subscriber_count
            2021-07,South,507\n2021-07,Port,500\n2021-07,Isle,7
            2021-08,Total,507\n2021-08,Port,500\n2021-08,Isle,7
            2021-09,South,516\n2021-09,Port,500\n2021-09,Isle,16""",
        "cdr_flows.csv": """month,origin_id,destination_id,subscriber_count
            2021-08,North,South,53\n2021-08,North,Port,50\n2021-08,North,Isle,3""",
    }
    done = popledger("build", "--data", write_tables(tmp_path / "data", files), cwd=tmp_path)
    assert done.returncode == 1, done.stderr
    said = done.stderr.partition("totals_give_no_small_count_away")[2].partition("warning:")[0]
    assert re.findall(r"(cdr_\w+)\.csv, row (\d+)", said) == [
        ("cdr_flows", "2"),
        ("cdr_homes", "2"),
        ("cdr_homes", "5"),
    ]


def test_no_mart_rests_on_a_true_count(tmp_path):
    with start_dbt(tmp_path, tmp_path / "dbt") as dbt:
        graph = dbt.graph
    marts = {name for name, node in graph.nodes.items() if node.is_mart}
    true_counts = {"int_mobility__true_homes", "int_mobility__true_flows", "int_mobility__trusted_flows"}
    assert true_counts <= graph.above(marts)
    # The list of areas takes only their names.
    assert not true_counts & graph.above(marts, {"int_mobility__homes", "int_mobility__flows", "int_geography__areas"})
