"""From saving one changed assumption to the new report: `python benchmarks/watching.py [ROUND_COUNT]`.

A simulated nation has sixteen regions by single age, two censuses and three scenarios. `build --watch` is compared with
a load of the same change by the last release. Given many rounds, it also shows that memory does not grow (Linux only).
"""

import signal
import subprocess
import sys
import time
from pathlib import Path
from statistics import median

from harness import CENSUS, ROUNDS, first_load, load, scratch, write_parquet
from release import RELEASE, install_release

REGION_COUNT = 16
SCENARIOS = ("low", "medium", "high")
# Far enough apart that each has a usual pattern of fertility of its own, so that a change reaches as far as it can.
TFRS = (3, 3.2, 3.4, 3.6)


def write_folder(data: Path) -> Path:
    data.mkdir()
    later = CENSUS.format(count=REGION_COUNT).replace("400 * exp", "40000 * exp")
    earlier = later.replace("C2020", "C2010").replace("40000 * exp", "(30000 + 500 * area) * exp")
    write_parquet(data / "population.parquet", f"({later}) union all ({earlier})")
    (data / "areas.csv").write_text("area_id,parent_id\n" + "".join(f"A{n},Land\n" for n in range(REGION_COUNT)))
    scenarios = "".join(f"{name},C2020,Land,2050\n" for name in SCENARIOS)
    (data / "scenarios.csv").write_text("scenario_id,census_id,area_id,end_year\n" + scenarios)
    assume(data, 3)
    return data


def assume(data: Path, medium_tfr: float) -> None:
    rows = (f"{name},e0,70\n{name},tfr,{tfr}\n" for name, tfr in zip(SCENARIOS, (2, medium_tfr, 4), strict=True))
    (data / "assumptions.csv").write_text("scenario_id,measure,value\n" + "".join(rows))


def wait_for_round(watcher: "subprocess.Popen[str]") -> None:
    assert watcher.stdout
    said = []
    for line in watcher.stdout:
        said.append(line)
        if line.startswith("Watching"):
            break
    if not any("Report" in line for line in said) or any(line.startswith("error") for line in said):
        raise SystemExit("".join(said))


def megabytes_of(pid: int) -> float:
    """Return the resident memory of a process and of its children."""
    own = int(Path(f"/proc/{pid}/statm").read_text().split()[1]) * 4096 / 1e6
    children = (child for path in Path(f"/proc/{pid}/task").glob("*/children") for child in path.read_text().split())
    return own + sum(megabytes_of(int(child)) for child in children)


def main(round_count: int) -> None:
    with scratch() as folder:
        release, data = install_release(folder / "release"), write_folder(folder / "data")
        cold_data = write_folder(folder / "cold")
        first_load(cold_data, release)
        command = [sys.executable, "-m", "popledger", "build", "--watch", "--data", data, "--warehouse", folder / "w"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as watcher:
            try:
                wait_for_round(watcher)
                ratios = []
                for number in range(1, round_count + 1):
                    started = time.perf_counter()
                    assume(data, tfr := TFRS[number % len(TFRS)])
                    wait_for_round(watcher)
                    seconds = time.perf_counter() - started
                    line = f"round {number}: {seconds:.2f} s, {megabytes_of(watcher.pid):.0f} MB"
                    if number <= ROUNDS:
                        assume(cold_data, tfr)
                        cold = load(cold_data, installed=release).seconds
                        ratios.append(seconds / cold)
                        line += f"; {RELEASE} takes {cold:.2f} s"
                    print(line, flush=True)
            finally:
                watcher.send_signal(signal.SIGINT)
        print(f"median ratio: {median(ratios):.2f}")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else ROUNDS)
