"""A load after a change rebuilds only what depends on it, and equals a full rebuild."""

import re
import shutil

from pytest import approx
from support import EXAMPLE, Built, popledger


def test_each_change_is_rebuilt_as_far_as_it_reaches(example_copy, tmp_path):
    data = shutil.copytree(EXAMPLE, tmp_path / "data")

    def build_after(name, old, new, *flags):
        text = (data / name).read_text()
        assert old in text
        (data / name).write_text(text.replace(old, new))
        done = popledger("build", "--data", data, "--allow-failed-checks", *flags, cwd=tmp_path)
        assert done.returncode == 0, done.stderr
        return sum(map(int, re.findall(r"models: (\d+) of \1\b", done.stderr)))

    assert build_after("areas.csv", "Ghana", "Republic of Ghana") > 100
    # The areas are rebuilt and found the same, so no census model runs.
    assert 0 < build_after("resident_baseline.csv", "Volta,2010-09,2", "Volta,2010-09,3") < 25
    assert 5 < build_after("area_rates.csv", "gss_urban", "who_2005") < 25

    build_after("areas.csv", "GHA", "GHA", "--warehouse", "whole")
    whole = Built(tmp_path / "whole")
    columns = "select table_name, list(column_name), list(data_type) from duckdb_columns() where schema_name = 'marts'"
    for mart, names, kinds in whole.rows(f"{columns} group by all"):
        sums = [
            f"sum(abs({n}))" if kind == "DOUBLE" else f"sum(hash({n}) % 1000)"
            for n, kind in zip(names, kinds, strict=True)
        ]
        assert example_copy.row(", ".join(sums), mart) == approx(whole.row(", ".join(sums), mart)), mart
    assert example_copy.rows("select whipple(age, 1) from range(100) as people (age)") == [(100,)]
