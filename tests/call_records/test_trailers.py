"""A file's trailer says how many records it should hold. The files are invented."""

import gzip
import zipfile
from contextlib import closing

import duckdb
import pytest
from support import Built, popledger, write_tables

from popledger.quality.checks import output_queries
from popledger.quality.judge import judge

HEADER = "msisdn,timestamp,cell_id\n"
CELLS = {"cdr_cells.csv": "cell_id,area_id\nC1,North\nC2,South\n"}
CHECK = "event_files_are_whole"


def records(count, day=1):
    return "".join(f"s{number},2021-07-{day:02} 20:00:00,C{1 + number % 2}\n" for number in range(count))


def cut_short(loader, folder, files, settings=""):
    """Return what the check says of each file that it names: the records held, and those that its trailer gives."""
    write_tables(folder, CELLS | {"popledger.yml": f"files: {{cdr_events: {{{settings}}}}}"})
    (folder / "cdr_events").mkdir(exist_ok=True)
    for name, text in files.items():
        (folder / "cdr_events" / name).write_bytes(text if isinstance(text, bytes) else text.encode())
    with closing(duckdb.connect()) as connection:
        connection.register("trailers", loader.load(folder).trailers)
        connection.execute(
            """create schema marts; create schema quality; create schema popledger_steps; attach ':memory:' as private;
            create schema private.popledger_inputs;
            create table private.popledger_inputs.event_trailers as from trailers"""
        )
        results = judge(connection, [query for query in output_queries() if query.checks[0].name == CHECK], "output")
    rows = [row for result in results for row in result.example_rows]
    return {row["file_name"].removeprefix("cdr_events/"): (row["record_count"], row["stated_count"]) for row in rows}


def test_a_trailer_that_gives_more_records_is_found_however_the_file_is_saved(loader, tmp_path):
    short = f"{HEADER}{records(5)}TRL,9\n"
    (tmp_path / "cdr_events").mkdir()
    with zipfile.ZipFile(tmp_path / "cdr_events" / "all.zip", "w") as archive:
        archive.writestr("part", short)
    files = {
        "plain.csv": short,
        "packed.csv.gz": gzip.compress(short.encode()),
        "windows.csv": short.replace("\n", "\r\n") + "\r\n\x1a",
        "wide.csv": short.encode("utf-16"),
        "spaced.csv": HEADER + short.removeprefix(HEADER).replace("\n", "\n\n"),
        "dated.csv": f"HDR,20210701\n{HEADER}{records(5)}TRAILER,20210701,000000009,20210702013000",
        "quoted.csv": f'{HEADER}{records(5)}"trl","records=9"\n',
        "long.csv": f"{HEADER}{records(20_000)}TRL,20100\n",
    }
    expected = dict.fromkeys([*files, "all.zip/part"], (5, 9)) | {"long.csv": (20_000, 20_100)}
    assert cut_short(loader, tmp_path, files) == expected
    # A later load reads none of them again, and still says so.
    assert cut_short(loader, tmp_path, {}) == expected


def test_whole_files_draw_no_warning(loader, tmp_path):
    trailers = ["TRL,5", "TRL,20210701,5,86400", "TRL,3,5", "TRL,20210701", "TRL", "TRL,5\nTRL,END"]
    files = {f"{at}.csv": f"{HEADER}{records(5)}{trailer}\n" for at, trailer in enumerate(trailers)}
    assert cut_short(loader, tmp_path, files | {"long.csv": f"{HEADER}{records(20_000)}TRL,20000\n"}) == {}


def test_the_records_are_counted_before_where_keeps_some(loader, tmp_path):
    settings = "header_row: 0, control_records: [H, T], where: {3: C1}, "
    settings += "columns: {subscriber_id: 1, event_time: 2, cell_id: 3}"
    files = {"whole.csv": f"H,x\n{records(6)}T,6\n", "short.csv": f"H,x\n{records(5)}T,6\n"}
    assert cut_short(loader, tmp_path, files, settings) == {"short.csv": (5, 6)}


def test_trailers_may_count_every_line_if_most_do(loader, tmp_path):
    files = {f"{day}.csv": f"{HEADER}{records(5, day)}TRL,7\n" for day in (1, 2, 3)}
    assert cut_short(loader, tmp_path, files | {"4.csv": f"{HEADER}{records(4, 4)}TRL,7\n"}) == {"4.csv": (4, 7)}


def test_a_file_that_has_lost_its_trailer_is_told_by_the_others(loader, tmp_path):
    files = {"1.csv": f"{HEADER}{records(5)}TRL,5\n", "2.csv": HEADER + records(3, 2)}
    assert cut_short(loader, tmp_path, files) == {"2.csv": (3, None)}


def test_a_number_that_could_be_a_subscriber_is_not_shown(loader, tmp_path):
    assert cut_short(loader, tmp_path, {"1.csv": f"{HEADER}{records(5)}TRL,209990001\n"}) == {"1.csv": (5, None)}


@pytest.mark.slow
def test_a_load_warns_that_the_file_was_cut_short(tmp_path):
    data = write_tables(tmp_path / "data", CELLS | {"cdr_events/july.csv": f"{HEADER}{records(5)}TRL,9\n"})
    done = popledger("build", "--data", data, cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    assert CHECK in Built(tmp_path / "warehouse").failed_checks()
    assert "cdr_events/july.csv, record_count 5, stated_count 9" in done.stderr
    assert "cut short" in done.stderr
