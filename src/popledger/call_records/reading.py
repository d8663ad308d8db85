"""The SQL that turns a file's own columns into the source `records`, in either engine's dialect."""

from collections.abc import Iterator
from dataclasses import dataclass

from popledger.call_records.clock import EARLIEST, LATEST, MICROS, Clock
from popledger.intake.events import Layout

PARTIES = [("subscriber_id", "cell_id"), ("recipient_id", "recipient_cell_id")]


@dataclass(frozen=True)
class Dialect:
    """Each is SQL with {} for some text, and gives microseconds since 1970 on the clock that the text shows."""

    year_first: str
    day_first: str
    month_first: str
    month_named: str
    digits_only: str
    # Keeps the planner from copying an expression into every place that uses it.
    once: str = "{}"


def records_sql(raws: dict[Layout, str], clock: Clock, dialect: Dialect) -> str:
    """Each raw query has file_name and the columns of cdr_events, with any timestamp in microseconds."""
    parties = " union all ".join(party for layout, raw in raws.items() for party in _parties(raw, layout, dialect))
    in_range = f"case when micros between {EARLIEST * MICROS} and {LATEST * MICROS} then micros end"
    return f"""
        select
            file_name, subscriber_id, cell_id, has_subscriber,
            case when is_instant then known else {clock.utc("known")} end as utc_micros,
            case when is_instant then {clock.local("known")} else known end as local_micros
        from (select *, {dialect.once.format(in_range)} as known from ({parties}) as parties) as ranged"""


def _parties(raw: str, layout: Layout, dialect: Dialect) -> Iterator[str]:
    typed = f"select *, event_time as micros, {layout.time_kind == 'instant'} as is_instant from ({raw}) as raw"
    timed = _from_text(raw, layout, dialect) if layout.time_kind == "text" else typed
    for subscriber, cell in PARTIES:
        if {subscriber, cell} <= set(dict(layout.columns)):
            who, where = _identifier(subscriber, layout), _identifier(cell, layout)
            # The other party of a call is an event only if it was on this network.
            condition = "true" if cell == "cell_id" else f"{where} is not null"
            columns = f"file_name, {who} as subscriber_id, {where} as cell_id, micros, is_instant"
            has_subscriber = "true" if layout.has_every_subscriber and cell == "cell_id" else f"{who} is not null"
            yield f"select {columns}, {has_subscriber} as has_subscriber from ({timed}) as timed where {condition}"


def _identifier(column: str, layout: Layout) -> str:
    kind = layout.schema[dict(layout.columns)[column]][1] if layout.schema else "text"
    if kind in ("float", "double"):
        return f"cast(try_cast({column} as bigint) as string)"
    if kind == "text":
        return f"case when trim({column}) not in ('', 'NULL', 'NA', concat(chr(92), 'N')) then trim({column}) end"
    return f"nullif(cast({column} as string), '')"


def _from_text(raw: str, layout: Layout, dialect: Dialect) -> str:
    """Read 2021-07-01 20:15, 01/07/2021 20:15 and 1-JUL-2021 20:15, with any offset; 20210701201500; Unix times."""
    marks = ", ".join(f"instr(substr(stamp, 17), '{mark}')" for mark in "+-ZU")
    offset = """
        case when mark = 0 or substr(stamp, 16 + mark) in ('Z', 'UTC') then 0
        else (case when substr(stamp, 16 + mark, 1) = '-' then -60000000 else 60000000 end) * (
            60 * try_cast(substr(stamp, 17 + mark, 2) as bigint)
            + coalesce(try_cast(replace(substr(stamp, 19 + mark), ':', '') as bigint), 0)
        ) end"""
    year_last = {"day_first": dialect.day_first, "month_first": dialect.month_first}.get(
        layout.date_order or "", "null"
    )
    body = "case when mark = 0 then stamp else rtrim(substr(stamp, 1, 15 + mark)) end"
    slashed = f"replace(replace({body}, '.', '/'), '-', '/')"
    return f"""
        select
            *,
            case
                when number is null and substr(stamp, 5, 1) in ('-', '/') and substr(stamp, 1, 2) in ('19', '20')
                    then {dialect.year_first.format(body)} - {offset}
                when number is null and lower(substr(stamp, 4, 1)) between 'a' and 'z'
                    then {dialect.month_named.format(f"replace({slashed}, '/', ' ')")} - {offset}
                when number is null then {year_last.format(slashed)} - {offset}
                when number between 1e13 and 1e14
                    then {dialect.digits_only.format("cast(cast(number as bigint) as string)")}
                when number between 0 and 1e11 then cast(round(number * 1e6) as bigint)
                when number between 0 and 1e13 then cast(round(number * 1e3) as bigint)
                when number between 0 and 1e16 then cast(round(number) as bigint)
                when number between 0 and 1e19 then cast(round(number / 1e3) as bigint)
            end as micros,
            case when number is null then mark > 0 else number not between 1e13 and 1e14 end as is_instant
        from (
            select
                *,
                case when length(stamp) = 19 and substr(stamp, 17, 1) = ':' then 0 else greatest({marks}) end as mark,
                case when instr(stamp, ':') = 0 then try_cast(stamp as double) end as number
            from (select *, trim(cast(event_time as string)) as stamp from ({raw}) as raw) as trimmed
        ) as marked"""
