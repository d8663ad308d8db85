"""How the events are cut into batches, and which connection reads each, must change no result."""

import gzip
from collections import Counter
from datetime import date
from itertools import product

import pytest
from plain_homes import ZONE, awkward_events, by_day, plain_homes, write_events
from support import write_tables

from popledger.call_records import days, duckdb_engine
from popledger.errors import InputError

EVENTS, CELLS = awkward_events(subscriber_count=20)
EVENTS = [event for day, rows in by_day(EVENTS).items() if day < date(2021, 3, 1) for event in rows]
HEADER = "subscriber_id,event_time,cell_id\n"
ONE_CELL = {"cdr_cells.csv": "cell_id,area_id\n1,X\n"}


def write_weeks(folder, threads):
    weeks = {}
    for day, rows in by_day(EVENTS).items():
        lines = "".join(f"{who},{time.isoformat()},{cell}\n" for who, time, cell in rows)
        name = f"cdr_events/{day:%G-%V}.csv"
        weeks[name] = weeks.get(name, HEADER) + lines
    cells = [{"cell_id": cell, "area_id": area, "cluster_id": cluster} for cell, (area, cluster) in CELLS.items()]
    settings = f"mobility: {{timezone: {ZONE}, threads: {threads}}}"
    return write_tables(folder, weeks | {"cdr_cells": cells, "popledger.yml": settings})


def assert_right(found):
    assert found.flows
    assert (found.homes, found.flows) == plain_homes(EVENTS, CELLS)
    for day, rows in by_day(EVENTS).items():
        copies = [count for count in Counter(rows).values() if count > 1]
        counted = found.days[str(day)]
        assert counted["event_count"] == len(rows)
        assert (counted["duplicated_row_count"], counted["surplus_row_count"]) == (
            len(copies),
            sum(copies) - len(copies),
        )


@pytest.mark.parametrize("threads", [1, 2])
def test_a_batch_for_each_file(loader, tmp_path, monkeypatch, threads):
    monkeypatch.setattr(days, "MOST_FILES_AT_ONCE", 1)
    assert_right(loader.load(write_weeks(tmp_path, threads)))


@pytest.mark.slow
@pytest.mark.parametrize("rows_per_gb", [1, 150], ids=["too many to list", "several small batches"])
def test_files_that_each_span_every_day_and_overfill_a_batch(loader, tmp_path, monkeypatch, rows_per_gb):
    monkeypatch.setattr(duckdb_engine, "ROWS_PER_GB", rows_per_gb)
    assert_right(loader.load(write_events(tmp_path, EVENTS, CELLS)))


@pytest.mark.parametrize("most_listed", [0, 4], ids=["grouped", "sorted"])
def test_duplicates_by_hand(loader, tmp_path, monkeypatch, most_listed):
    monkeypatch.setattr(duckdb_engine, "MOST_BATCHES_LISTED", most_listed)
    rows = [
        *["a,2021-01-01 10:00:00,1"] * 3,
        # Padding makes no other event. Another subscriber, second or cell does.
        " a ,2021-01-01 10:00:00, 1",
        "b,2021-01-01 10:00:00,1",
        "a,2021-01-01 10:00:01,1",
        "a,2021-01-01 10:00:00,2",
        *["a,2021-01-01 10:00:00,"] * 2,
        # These two cells have one hash in DuckDB.
        "a,2021-01-01 10:00:00,Region 0 Block 0",
        "a,2021-01-01 10:00:00,Region 9 Block 7",
        # Unreadable rows are no events, and so no duplicates.
        *[",2021-01-01 10:00:00,1", "NULL,2021-01-01 10:00:00,1", "  ,2021-01-01 10:00:00,1"],
        "a,2021-01-02 10:00:00,1",
        "1,2021-01-02 10:00:00,a",
    ]
    found = loader.load(write_tables(tmp_path, ONE_CELL | {"cdr_events.csv": HEADER + "\n".join(rows)}))
    assert {
        day: (row["event_count"], row["duplicated_row_count"], row["surplus_row_count"])
        for day, row in found.days.items()
    } == {"2021-01-01": (11, 2, 4), "2021-01-02": (2, 0, 0)}


@pytest.mark.parametrize("damaged", [1, 2, 3])
def test_a_damaged_file_is_named_whichever_connection_reads_it(loader, tmp_path, monkeypatch, damaged):
    monkeypatch.setattr(days, "MOST_FILES_AT_ONCE", 1)
    write_tables(tmp_path, ONE_CELL).joinpath("cdr_events").mkdir()
    for day in (1, 2, 3):
        text = (HEADER + f"secret,2021-01-0{day} 10:00:00,1\n" * 50_000).encode()
        last = b"secret\xff,2021-01-01,1\n" if day == damaged else b""
        (tmp_path / f"cdr_events/{day}.csv.gz").write_bytes(gzip.compress(text + last))
    with pytest.raises(InputError, match=rf"^cdr_events/{damaged}.csv.gz, line 50002: not valid UTF-8") as caught:
        loader.load(tmp_path)
    assert "secret" not in str(caught.value)


def test_subscribers_whose_numbers_differ_in_few_digits_stay_apart(loader, tmp_path, monkeypatch):
    """DuckDB's own hash of text takes some of these for one another: their differences cancel, eight bytes apart."""
    monkeypatch.setattr(days, "MOST_FILES_AT_ONCE", 1)
    digits = "0123456789"
    subscribers = sorted(
        {
            f"{'6' * lead}{prefix:02}{'0' * gap}{first}0000000{second}"
            for lead, gap, prefix, first, second in product(range(8), (0, 8), range(20), digits, digits)
        }
    )
    files = {
        f"cdr_events/{day}.csv": HEADER + "".join(f"{who},2021-01-{day:02} 10:00:00,1\n" for who in subscribers[::step])
        for day, step in ((1, 7), (2, 7), (8, 1), (15, 1), (22, 1))
    }
    found = loader.load(write_tables(tmp_path, ONE_CELL | files))
    assert found.days["2021-01-08"]["subscriber_count"] == len(subscribers)
    assert found.days["2021-01-08"]["duplicated_row_count"] == 0
    assert found.homes == {("2021-01", "X"): len(subscribers)}


@pytest.mark.parametrize("zone", ["Pacific/Kiritimati", "UTC", "Pacific/Pago_Pago"])
def test_the_later_cell_wins_in_the_first_and_the_last_moments_of_a_day(loader, tmp_path, zone):
    """Fourteen hours east of Greenwich, a day's first events are of the day before in UTC."""
    moments = {"early": ("00:00:00", "00:00:01"), "late": ("23:59:58", "23:59:59"), "tie": ("00:00:00", "00:00:00")}
    cells = {"early": (3, 1), "late": (3, 2), "tie": (3, 1)}
    rows = [
        f"{who},2021-01-{day:02} {time},{cell}\n"
        for who, day in product(moments, range(1, 32))
        for time, cell in zip(moments[who], cells[who], strict=True)
    ]
    files = {"cdr_events.csv": HEADER + "".join(rows), "cdr_cells.csv": "cell_id,area_id\n1,X\n2,Y\n3,Z\n"}
    found = loader.load(write_tables(tmp_path, files | {"popledger.yml": f"mobility: {{timezone: {zone}}}"}))
    assert found.homes == {("2021-01", "X"): 1, ("2021-01", "Y"): 1, ("2021-01", "Z"): 1}
