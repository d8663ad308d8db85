"""The method as one would write it in pandas or PostgreSQL, for comparison. Neither makes the daily checks."""

import sys
import time
from pathlib import Path

import duckdb
import numpy as np
import pandas as pd
import psycopg

POSTGRES = """
    with last_events as (
        select distinct on (subscriber_id, event_time::date) subscriber_id, event_time::date as day, area_id
        from events inner join cells using (cell_id)
        order by subscriber_id, event_time::date, event_time desc, cell_id desc
    ),
    windows as (
        select subscriber_id, day + ahead as day, area_id, count(*) as seen, min(ahead) as days_ago
        from last_events cross join generate_series(0, 6) as ahead
        group by 1, 2, 3
    ),
    stays as (
        select distinct on (subscriber_id, day) subscriber_id, date_trunc('month', day::timestamp) as month, area_id
        from windows order by subscriber_id, day, seen desc, days_ago
    ),
    shares as (
        select subscriber_id, month, area_id, count(*) / extract(day from month + interval '1 month - 1 day') as share
        from stays group by 1, 2, 3
    )
    select count(distinct (now.subscriber_id, now.month))
    from shares as now
    left join shares as before
        on (now.subscriber_id, now.area_id, now.month)
            = (before.subscriber_id, before.area_id, before.month + interval '1 month')
    where now.share > 0.5 or (3 * now.share > 1 and before.share > 0.5)
"""


def homes_in_postgres(data: Path, url: str) -> tuple[float, float]:
    """Return the seconds that a sample of the subscribers takes once it is loaded, and its share of the events."""
    events = f"read_parquet('{data}/cdr_events/*.parquet')"
    sample = data.with_name("sample.csv")
    duckdb.sql(f"from {events} where hash(subscriber_id) % 10 = 0").write_csv(str(sample))
    with psycopg.connect(url) as server:
        server.execute("set work_mem = '1GB'; set temp_buffers = '1GB'")
        server.execute(
            'create temporary table events (subscriber_id text collate "C", event_time timestamp, cell_id text)'
        )
        server.execute("create temporary table cells (area_id text, cell_id text)")
        for table, path in (("events", sample), ("cells", data / "cdr_cells.csv")):
            with server.cursor().copy(f"copy {table} from stdin (format csv, header)") as copy:
                copy.write(path.read_bytes())
        [(sampled,)] = server.execute("select count(*) from events")
        server.execute("analyze events, cells")
        started = time.perf_counter()
        server.execute(POSTGRES)
        seconds = time.perf_counter() - started
    return seconds, sampled / duckdb.sql(f"select count(*) from {events}").fetchall()[0][0]


def homes_in_pandas(data: Path) -> int:
    """With the same bit masks as our models."""
    areas = pd.read_csv(data / "cdr_cells.csv").set_index("cell_id")["area_id"].astype("category").cat.codes
    days = []
    for path in sorted((data / "cdr_events").iterdir()):
        events = pd.read_parquet(path).join(areas.rename("area"), on="cell_id", how="inner")
        days.append(events.sort_values(["event_time", "cell_id"]).drop_duplicates("subscriber_id", keep="last"))
    last = pd.concat(days, ignore_index=True)
    last["who"] = pd.factorize(last["subscriber_id"])[0]
    home_count, majority = 0, pd.DataFrame({"who": [], "area": []})
    for month in sorted(last["event_time"].dt.to_period("M").unique()):
        bits = (last["event_time"] - month.start_time).dt.days + 6
        near = last[bits.between(0, month.days_in_month + 5)]
        masks = pd.Series(1 << bits[near.index].to_numpy(), near.index).groupby([near["who"], near["area"]]).sum()
        windows = (masks.to_numpy()[:, None] >> np.arange(month.days_in_month)) & 127
        scores = pd.DataFrame(np.bitwise_count(windows).astype(int) * 128 + windows, masks.index)
        stays = ((scores == scores.groupby("who").transform("max")) & (scores > 0)).sum(axis=1) / month.days_in_month
        fallback = stays[stays > 1 / 3].reset_index().merge(majority)
        majority = stays[stays > 0.5].reset_index()[["who", "area"]]
        home_count += len({*majority["who"], *fallback["who"]})
    return home_count


if __name__ == "__main__":
    assert homes_in_pandas(Path(sys.argv[1])) == int(sys.argv[2])
