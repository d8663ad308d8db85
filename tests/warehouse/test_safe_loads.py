"""Whatever happens to a load, the last good warehouse stays whole."""

import json
import os
import shutil
import subprocess
import sys
import time
from contextlib import closing, contextmanager
from pathlib import Path

import duckdb
import filelock
import pytest
from support import popledger, write_tables

from popledger.cli import main
from popledger.errors import InputError
from popledger.load.request import Request
from popledger.load.run import run_load
from popledger.project import EXAMPLES
from popledger.warehouse import swap
from popledger.warehouse.folder import Warehouse
from popledger.warehouse.history import Load

ANALYSTS_WORK = """
    create schema "Ama's {{ work }}";
    use "Ama's {{ work }}";
    create sequence numbers;
    create table remarks (id integer primary key default nextval('numbers'), remark varchar);
    insert into remarks (remark) values ('kept');
    comment on table remarks is 'mine';
    create view areas as select count(*) as area_count from marts.dim_area;
    create macro twice(x) as 2 * x;
    create table tree (id integer primary key, parent integer references tree (id), twice as (2 * id));
    insert into tree values (3, null);
    insert into tree values (2, 3);
    insert into tree values (1, 2);
    create table gone (x integer);
    create view broken as from gone;
    drop table gone;
    create table main.in_main as select 1 as x;
    create table marts.among_ours as select 2 as x;
"""
POPULATION = "census_id,area_id,sex,age,person_count\nC2020,A,both,0+,{}\n"


@pytest.fixture
def live(example_copy):
    return example_copy.folder / "popledger.duckdb"


def build(built, *flags):
    return popledger("build", "--warehouse", built.folder, *flags)


def execute(path, sql):
    with closing(duckdb.connect(str(path))) as connection:
        connection.execute(sql)


@contextmanager
def started(code, *arguments):
    command = [sys.executable, "-c", code, *map(str, arguments)]
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
    ) as process:
        try:
            yield process
        finally:
            process.kill()


@contextmanager
def held_open(path, sql, read_only):
    """Another program, which runs `sql` now and again on each line that it is sent."""
    code = f"""import duckdb, sys
connection = duckdb.connect(sys.argv[1], read_only={read_only})
for _ in iter(sys.stdin.readline, ""):
    print(connection.execute(sys.argv[2]).fetchall(), flush=True)"""
    with started(code, path, sql) as process:

        def ask():
            print(file=process.stdin, flush=True)
            return process.stdout.readline().strip()

        ask()
        yield ask


@pytest.mark.slow
def test_analysts_work_and_the_history_survive_a_full_refresh_with_other_data(example_copy, live, tmp_path):
    execute(live, ANALYSTS_WORK)
    data = write_tables(tmp_path / "data", {"population.csv": POPULATION.format("many")})
    before = live.read_bytes()
    assert build(example_copy, "--data", data).returncode == 2
    assert live.read_bytes() == before

    write_tables(data, {"population.csv": POPULATION.format(500)})
    done = build(example_copy, "--data", data, "--full-refresh")
    assert done.returncode == 0, done.stderr
    own = '"Ama\'s {{ work }}"'
    assert example_copy.rows(
        f"select remark, area_count, {own}.twice(in_main.x), among_ours.x"
        f" from {own}.remarks, {own}.areas, main.in_main, among_ours"
    ) == [("kept", 1, 2, 2)]
    assert example_copy.rows(f"from {own}.tree order by id") == [(1, 2, 2), (2, 3, 4), (3, None, 6)]
    assert example_copy.value("comment", "duckdb_tables()", table_name="remarks") == "mine"
    assert example_copy.select("load_id, status", "loads") == [(1, "passed"), (2, "failed"), (3, "passed")]
    assert "'many' is not a number" in example_copy.value("observed", "checks", load_id=2)
    assert list(json.loads(example_copy.value("input_fingerprints", "loads", load_id=3))) == ["population.csv"]
    for change in ("Files changed: population.csv.", "Files removed: ", "People in A, C2020: none before, 500 now."):
        assert change in example_copy.report
    kept = ["expectations", "popledger.duckdb", "private", "report.html"]
    assert sorted(path.name for path in example_copy.folder.iterdir()) == kept


@pytest.mark.slow
def test_the_example_warns_before_it_replaces_other_data_which_undo_puts_back(example_copy, live, tmp_path):
    def undo():
        done = popledger("undo", "--warehouse", example_copy.folder)
        assert done.returncode == 0, done.stderr
        return example_copy.select("census_id", "dim_census")

    assert popledger("undo", "--warehouse", example_copy.folder).returncode == 2
    assert "This is the Ghana example" in example_copy.value("notes", "loads")
    execute(live, ANALYSTS_WORK)
    data = write_tables(tmp_path / "data", {"population.csv": POPULATION.format(500)})
    build(example_copy, "--data", data).check_returncode()
    execute(live, "drop table main.in_main; update marts.among_ours set x = 3; create schema later")

    assert ("GHA2010",) in undo()
    assert "GHA2010" in example_copy.report
    assert example_copy.rows("from among_ours") == [(3,)]
    assert example_copy.select("table_name", "duckdb_tables()", table_name="in_main") == []
    assert example_copy.value("count(*)", "duckdb_schemas()", schema_name="later") == 1
    assert example_copy.value("count(*)", "checks", load_id=3) == example_copy.value("count(*)", "checks", load_id=1)
    assert undo() == [("C2020",)]

    before, (terminal, keyboard) = live.read_bytes(), pytest.importorskip("pty").openpty()
    os.write(terminal, b"\n")
    command = [sys.executable, "-m", "popledger", "build", "--warehouse", example_copy.folder]
    asked = subprocess.run(command, stdin=keyboard, capture_output=True, text=True, check=False)
    assert (asked.returncode, "Go on? [y/N]" in asked.stderr, live.read_bytes() == before) == (2, True, True)
    done = build(example_copy)
    assert (done.returncode, "warning: With no --data this loads the Ghana example" in done.stderr) == (0, True)
    assert undo() == [("C2020",)]
    assert example_copy.by("load_id", "status", "loads") == dict.fromkeys(range(1, 7), "passed")


def test_a_build_whose_last_changes_are_only_in_its_log_never_goes_live(example_copy, live):
    warehouse, load, before = Warehouse(example_copy.folder), Load(), live.read_bytes()
    with warehouse.open_build() as connection:
        connection.execute("pragma disable_checkpoint_on_shutdown")
        connection.execute(f"create or replace table {swap.SEAL} as select ? as started_at", [load.started_at])
    with pytest.raises(InputError, match="does not hold the whole of this load"):
        swap.swap_in(warehouse, load, sealed_by=load)
    assert live.read_bytes() == before


@pytest.mark.skipif(os.name == "nt", reason="Windows has no groups or permission bits")
def test_the_new_file_has_the_group_and_mode_of_the_old(example_copy, live):
    group = 100 if os.geteuid() == 0 else max(os.getgroups())
    os.chown(live, -1, group)
    live.chmod(0o640)
    build(example_copy).check_returncode()
    assert (live.stat().st_gid, live.stat().st_mode & 0o777) == (group, 0o640)


def test_a_path_with_a_question_mark_is_refused_for_that_reason(tmp_path):
    done = popledger("build", "--warehouse", tmp_path / "why?")
    assert (done.returncode, "has a question mark" in done.stderr) == (2, True)


def test_a_fault_of_our_own_is_not_taken_for_a_failed_check(monkeypatch, tmp_path, capsys):
    monkeypatch.setattr("popledger.load.undo.undo", lambda _: {}["slip"])
    assert main(["undo", "--warehouse", str(tmp_path)]) == 3
    assert "KeyError: 'slip'" in capsys.readouterr().err


def test_a_reader_blocks_no_load_and_keeps_its_view(example_copy, live):
    with held_open(live, "select count(*) from quality.loads", read_only=True) as ask:
        done = build(example_copy)
        assert done.returncode == 0, done.stderr
        assert ask() == "[(1,)]"
    assert example_copy.value("count(*)", "loads") == 2
    assert "No input file has changed." in example_copy.report


def test_a_writer_is_named_and_the_finished_build_is_kept(example_copy, live):
    with held_open(live, "create table if not exists main.mine as select 7 as x", read_only=False):
        refused = build(example_copy)
    # The writer was killed, so its table is still in the write-ahead log.
    assert refused.returncode == 2
    assert "open for writing. Close it" in refused.stderr
    again = build(example_copy)
    assert (again.returncode, "Building" in again.stderr) == (0, False)
    assert example_copy.rows("from main.mine") == [(7,)]


def test_a_swap_that_the_system_refuses_says_what_to_close(example_copy, live, monkeypatch):
    """Windows refuses to replace an open file. Here that refusal is imitated."""
    replace, before = Path.replace, live.read_bytes()

    def refuse(path, target):
        if target == live:
            raise PermissionError(13, "Access is denied")
        return replace(path, target)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", refuse)
        outcome = run_load(Warehouse(example_copy.folder), Request(EXAMPLES["ghana"]))
    assert "Close the BI tools" in outcome.error
    assert "finished build is kept" in outcome.error
    assert live.read_bytes() == before


def test_work_done_during_the_swap_is_copied_again(example_copy, live, monkeypatch):
    stage, writes = swap._stage, iter(["create table main.late as select 1 as x", ""])

    def stage_then_write(*arguments):
        seen = stage(*arguments)
        if sql := next(writes):
            execute(live, sql)
        return seen

    monkeypatch.setattr(swap, "_stage", stage_then_write)
    assert run_load(Warehouse(example_copy.folder), Request(EXAMPLES["ghana"])).load.status == "passed"
    assert example_copy.rows("select x, (select count(*) from loads) from main.late") == [(1, 2)]


def test_a_second_load_at_once_is_told_so(example_copy):
    with filelock.FileLock(example_copy.folder / "private" / "load.lock"):
        done = build(example_copy)
    assert (done.returncode, "Another load is running" in done.stderr) == (2, True)


def test_a_newer_format_or_another_kind_of_file_is_not_overwritten(example_copy, live):
    execute(live, "update quality.format set format_version = 99")
    for message in ("format version 99", "cannot be opened"):
        before = live.read_bytes()
        done = build(example_copy, "--full-refresh")
        assert (done.returncode, message in done.stderr, live.read_bytes() == before) == (2, True, True)
        live.write_bytes(b"not a database" * 1000)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("flags", "most_bytes"), [([], 10**6), (["--full-refresh"], 10**5), (["--full-refresh"], 4 * 10**6)]
)
def test_a_full_disk(example_copy, live, flags, most_bytes):
    """A limit on the size of files makes writes fail as a full disk does: in the swap, the intake and dbt."""
    pytest.importorskip("resource")
    code = f"""import resource, sys
from popledger.cli import main
resource.setrlimit(resource.RLIMIT_FSIZE, ({most_bytes}, {most_bytes}))
sys.exit(main(sys.argv[1:]))"""
    before = live.read_bytes()
    with started(code, "build", "--warehouse", example_copy.folder, *flags) as process:
        output = process.stdout.read()
        assert process.wait() == 2, output
    assert "Traceback" not in output
    assert "File too large" in output
    assert ("Report " in output) == ("The load failed" in example_copy.report)
    assert live.read_bytes() == before


@pytest.mark.slow
@pytest.mark.parametrize("function", ["write_history", "own_work.carry_over", "_replace_if_unchanged"])
def test_a_kill_after_each_step_of_the_swap(example_copy, live, function):
    execute(live, "create table main.mine as select 7 as x")
    write_tables(
        example_copy.folder / "private", {"failed/1.json": json.dumps({"started_at": "2020-01-01", "results": []})}
    )
    code = f"""import os, sys
from popledger.cli import main
from popledger.warehouse import swap
step = swap.{function}
swap.{function} = lambda *arguments: (step(*arguments), os._exit(9))
main(sys.argv[1:])"""
    with started(code, "build", "--warehouse", example_copy.folder) as process:
        assert process.wait() == 9
    assert example_copy.rows("select x, (select count(*) > 0 from fct_projection) from main.mine") == [(7, True)]
    assert build(example_copy).returncode == 0
    assert example_copy.value("count(*)", "loads", status="failed") == 1


@pytest.mark.slow
@pytest.mark.parametrize(
    ("command", "step", "following"),
    [
        ("undo", "warehouse.swap._verify", ["query", "select 1"]),
        ("undo", "warehouse.swap._verify", ["undo"]),
        ("docs", "load.dbt_docs.start_dbt", ["build"]),
    ],
)
def test_a_copy_of_the_warehouse_stays_while_in_use_and_goes_after_a_kill(example_copy, live, command, step, following):
    def copies():
        private = example_copy.folder / "private"
        return set(private.glob("*/popledger.duckdb")) - {private / "build" / "popledger.duckdb"}

    there = ["--warehouse", example_copy.folder]
    shutil.copyfile(live, Warehouse(example_copy.folder).replaced)
    code = f"""import sys, popledger.{step.rpartition(".")[0]}
from popledger.cli import main
popledger.{step} = lambda *_, **__: input("waiting\\n")
main(sys.argv[1:])"""
    with started(code, command, *there) as process:
        assert any("waiting" in line for line in process.stdout)
        in_use = copies()
        popledger("query", "select 1", *there).check_returncode()
        assert copies() == in_use != set()
    popledger(*following, *there).check_returncode()
    assert copies() == set()
    assert list((example_copy.folder / "private").glob("tmp*")) == []


@pytest.mark.slow
def test_a_kill_while_models_are_built_leaves_nothing_that_looks_finished(example_copy, live):
    before = live.read_bytes()
    with started(
        "from popledger.cli import main; main()", "build", "--full-refresh", "--warehouse", example_copy.folder
    ) as process:
        assert any("models:" in line for line in process.stdout)
    assert live.read_bytes() == before
    assert list((example_copy.folder / "private" / "build").glob("finished*")) == []
    # dbt ends with the load that started it, and so lets go of the build.
    for _ in range(100):
        try:
            return Warehouse(example_copy.folder).open_build().close()
        except duckdb.IOException:
            time.sleep(0.1)
    pytest.fail("dbt outlived its load")


@pytest.mark.skipif(os.name == "nt", reason="Windows has no permission bits")
def test_the_private_folder_is_its_owners_alone(example):
    assert (example.folder / "private").stat().st_mode & 0o777 == 0o700
