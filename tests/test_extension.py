"""A user's own models, tests and suites in a load."""

import re
import shutil

import duckdb
import pytest
from pytest import approx
from support import ONE_AREA, Built, popledger, write_tables

pytestmark = pytest.mark.slow

PYTHON_MODEL = (
    "def model(dbt, session):\n    return dbt.ref('doubled').df().assign(tripled=lambda rows: 1.5 * rows['people'])\n"
)
FILES = {
    "models/doubled.sql": "select {{ times('person_count') }} as people from {{ ref('fct_population_totals') }}",
    "models/tripled.py": PYTHON_MODEL,
    "models/apart.sql": "select count(*) as row_count from {{ source('census', 'population') }}",
    "macros/times.sql": "{% macro times(x) %}2 * {{ x }}{% endmacro %}",
    "tests/few_people.sql": "{{ config(severity='warn') }} from {{ ref('doubled') }} where people > 10",
    "expectations/population.json": """{"name": "population", "expectations": [
        {"type": "expect_column_values_to_be_in_set", "kwargs": {"column": "area_id", "value_set": ["A"]}}]}""",
}


@pytest.fixture(scope="module")
def extended(one_area, build_once, tmp_path_factory):
    extension = write_tables(tmp_path_factory.mktemp("extension"), FILES)
    return build_once(
        "extended", lambda data: shutil.copytree(one_area.data, data, dirs_exist_ok=True), "--extend", extension
    )


@pytest.fixture
def load(extended, tmp_path):
    """Load again, with some files changed."""
    shutil.copytree(extended.folder, tmp_path / "warehouse")
    write_tables(tmp_path / "mine", FILES)

    def load(files, status=0, flags=("--extend", "mine")):
        write_tables(tmp_path / "mine", files)
        done = popledger("build", "--data", extended.data, *flags, cwd=tmp_path)
        assert done.returncode == status, done.stderr
        return Built(tmp_path / "warehouse", done.stdout, done.stderr)

    return load


def test_its_models_and_checks_join_the_warehouse_and_its_documents(extended, tmp_path):
    there = ["--warehouse", extended.folder]
    assert popledger("query", "select tripled from tripled", "--format", "csv", *there).stdout == "tripled\n61200.0\n"
    own = "select check_name, severity, status from checks where check_name like 'extensions.%' order by all"
    assert extended.rows(own) == [
        ("extensions.few_people", "warning", "failed"),
        ("extensions.population_area_id_expect_column_values_to_be_in_set", "error", "passed"),
    ]
    assert "tripled" in extended.report
    popledger("export", tmp_path, *there).check_returncode()
    assert (tmp_path / "tripled.parquet").is_file()
    popledger("docs", *there).check_returncode()
    assert "model.extension.doubled" in (extended.folder / "docs.html").read_text()
    suite = (extended.folder / "data_docs" / "expectations" / "population.html").read_text()
    assert "One row of population for each" in suite


def test_a_load_builds_all_its_models_and_none_of_ours_and_one_without_it_says_what_it_drops(load):
    built = load({"macros/times.sql": "{% macro times(x) %}4 * {{ x }}{% endmacro %}"})
    assert re.findall(r"models: (\d+) of \1\b", built.stderr) == ["3"]
    assert built.rows("select tripled from extensions.tripled") == [(approx(6 * 20400),)]

    failed = load({"tests/few_people.sql": "from {{ ref('doubled') }} where people > 10"}, status=1)
    assert "extensions.few_people" in failed.stderr
    assert "people 81,600" in failed.stderr

    plain = load({}, flags=())
    assert "dropped, as this load has no --extend: apart, doubled, tripled." in plain.stderr
    assert plain.select("table_name", "duckdb_tables()", schema_name="extensions") == []


def test_what_dbts_graph_does_not_show_is_read_anew(load, extended, tmp_path, monkeypatch):
    outside, data = tmp_path / "outside.csv", shutil.copytree(extended.data, tmp_path / "data")
    people = "select sum(person_count) as x from marts.bi_population"
    unseen = {
        "models/unreferred.sql": people,
        "models/queried.sql": "select {{ people() }} as x",
        "macros/people.sql": f"{{% macro people() %}}{{{{ run_query('{people}')[0][0] if execute }}}}{{% endmacro %}}",
        "models/of_environment.sql": "select {{ env_var('FACTOR') }} as x",
        "models/configured.sql": "{{ config(post_hook='update {{ this }} set x = ' ~ env_var('FACTOR')) }} select 0 x",
        "models/of_file.sql": f"from '{outside}'",
        "tests/factor_is_one.sql": "{{ config(severity='warn') }} select 1 where {{ env_var('FACTOR') }} != 1",
    }

    def loaded_with(factor):
        monkeypatch.setenv("FACTOR", str(factor))
        outside.write_text(f"x\n{factor}\n")
        built = load(unseen, flags=("--extend", "mine", "--data", data))
        names = ("unreferred", "queried", "of_environment", "configured", "of_file")
        figures = [built.value("x", f"extensions.{name}") for name in names]
        return figures, "extensions.factor_is_one" in built.failed_checks()

    assert loaded_with(1) == ([20400, 20400, 1, 1, 1], False)
    # No file of the data folder or of the extension has changed.
    assert loaded_with(2) == ([20400, 20400, 2, 2, 2], True)
    write_tables(data, {"population": [row | {"person_count": 100} for row in ONE_AREA["population"]]})
    assert loaded_with(2) == ([3400, 3400, 2, 2, 2], True)


def test_each_fault_names_its_file_and_leaves_the_warehouse(load, tmp_path):
    before = (tmp_path / "warehouse" / "popledger.duckdb").read_bytes()
    for name, text, words in [
        ("models/doubled.sql", "select nothing from {{ ref('dim_area') }}", '"nothing" not found'),
        ("models/tripled.py", "def model(dbt, session):\n    return 1 / 0\n", "ZeroDivisionError"),
        ("models/apart.sql", "from {{ ref('no_such_mart') }}", "no_such_mart"),
        ("models/apart.sql", "from {{ ref('int_mobility__true_flows') }}", "rests on int_mobility__true_flows"),
        ("expectations/population.json", FILES["expectations/population.json"].replace("area_id", "aera"), "aera"),
    ]:
        said = load(FILES | {name: text}, status=2).stderr
        assert (name in said, words in said, "Traceback" in said) == (True, True, False), said
    assert (tmp_path / "warehouse" / "popledger.duckdb").read_bytes() == before


def test_a_table_of_ones_own_is_never_replaced_by_a_model(load, tmp_path):
    with duckdb.connect(tmp_path / "warehouse" / "popledger.duckdb") as live:
        live.execute("create table extensions.mine as select 7 as x")
    built = load({"models/mine.sql": "select 1 as x"}, status=2)
    assert "is your own, and has the name of a model" in built.stderr
    assert built.rows("from extensions.mine") == [(7,)]
