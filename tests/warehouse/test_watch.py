"""`build --watch`, in a process of its own, as a user's files are saved beside it."""

import queue
import shutil
import signal
import subprocess
import sys
import threading

import pytest
from pytest import approx
from support import ONE_AREA, Built, mart_sums, popledger, write_tables

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(sys.platform != "linux", reason="it needs Linux's signals and events"),
]

LONGEST_ROUND_SECONDS = 300
SCENARIOS = "scenario_id,census_id,area_id,end_year\ns,C2020,A,2030\n"


def assumptions(tfr):
    return f"scenario_id,measure,value\ns,e0,70\ns,tfr,{tfr}\n"


class Watcher:
    def __init__(self, folder, *flags):
        command = [sys.executable, "-m", "popledger", "build", "--watch", "--data", "data", *flags]
        self.process = subprocess.Popen(
            command,
            cwd=folder,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            # A shell that runs the tests in the background has told its children to ignore Ctrl-C.
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        )
        self.lines = queue.Queue()
        threading.Thread(target=lambda: [*map(self.lines.put, self.process.stdout), self.lines.put("")]).start()

    def until(self, opening="Watching"):
        """Return what it prints, up to the line that opens so."""
        said = []
        while not said or not said[-1].startswith(opening):
            said.append(self.lines.get(timeout=LONGEST_ROUND_SECONDS))
            assert said[-1], "".join(said)
        return "".join(said)

    def interrupt(self):
        self.process.send_signal(signal.SIGINT)
        return self.process.wait(LONGEST_ROUND_SECONDS), "".join(iter(self.lines.get, ""))


@pytest.fixture
def start(tmp_path):
    watchers = []
    yield lambda *flags: watchers.append(Watcher(tmp_path, *flags)) or watchers[-1]
    for watcher in watchers:
        watcher.process.kill()
        watcher.process.wait()


def test_every_round_is_a_whole_load_of_wholly_saved_files(start, tmp_path):
    data = write_tables(tmp_path / "data", ONE_AREA | {"scenarios.csv": SCENARIOS, "assumptions.csv": assumptions(3)})
    watcher, built = start(), Built(tmp_path / "warehouse")
    watcher.until()

    (data / "~$assumptions.xlsx").write_text("Excel's lock")
    (data / ".~lock.assumptions.csv#").write_text("LibreOffice's lock")
    with (data / "assumptions.csv").open("w") as slow:
        # So far this is a sound file, with another figure.
        slow.write(assumptions(2).rstrip())
        slow.flush()
        assert watcher.until("Waiting") == "Waiting for assumptions.csv to be saved.\n"
        slow.write(".5\n")
    watcher.until()
    assert built.select("distinct round(value, 9)", "fct_projection_assumptions", measure="tfr") == [(2.5,)]

    (data / "assumptions.csv").write_text(assumptions("many"))
    assert "error: assumptions.csv, row 3" in watcher.until()
    (data / "assumptions.csv").write_text(assumptions(2.5))
    write_tables(data, {"control_totals": [{"census_id": "C2020", "area_id": "A", "person_count": 1}]})
    assert "control_total" in watcher.until()

    # As Excel saves: under another name, and then in place of the old.
    (data / "control_totals.csv").unlink()
    (data / "5F3A0000").write_text(assumptions(4))
    (data / "5F3A0000").replace(data / "assumptions.csv")
    watcher.until()
    assert watcher.interrupt() == (0, "")

    statuses = [status for _, status in built.select("load_id, status", "loads")]
    assert statuses == ["passed", "passed", "failed", "failed", "passed"]
    popledger("build", "--data", data, "--warehouse", "cold", cwd=tmp_path, is_cold=True).check_returncode()
    cold = Built(tmp_path / "cold")
    assert mart_sums(built) == approx(mart_sums(cold))
    verdicts = "check_name, status, observed"
    assert built.select(verdicts, "checks", load_id=5) == cold.select(verdicts, "checks", load_id=1)
    assert built.row("input_fingerprints, notes", "loads", load_id=5) == cold.row("input_fingerprints, notes", "loads")


def test_a_change_to_the_extension_or_to_its_data_is_loaded(start, one_area, tmp_path):
    data = write_tables(tmp_path / "data", ONE_AREA)
    built = Built(shutil.copytree(one_area.folder, tmp_path / "warehouse"))
    model = "select {} * count(*) as figure from {{{{ ref('fct_population') }}}} where sex = 'male'"
    extension = write_tables(tmp_path / "own", {"models/counted.sql": model.format(1)})
    watcher = start("--extend", "own")
    watcher.until()
    assert built.value("figure", "extensions.counted") == 17

    write_tables(extension, {"models/counted.sql": model.format(10)})
    watcher.until()
    assert built.value("figure", "extensions.counted") == 170

    write_tables(data, {"population": [row | {"area_id": area} for area in "AB" for row in ONE_AREA["population"]]})
    watcher.until()
    assert built.value("figure", "extensions.counted") == 340

    write_tables(data, ONE_AREA)
    watcher.until("Building")
    status, said = watcher.interrupt()
    assert (status, "Traceback" in said) == (130, False)
    assert built.value("figure", "extensions.counted") == 340


def test_it_needs_a_data_folder(tmp_path):
    done = popledger("build", "--watch", cwd=tmp_path)
    assert (done.returncode, "--watch needs a data folder" in done.stderr) == (2, True)
