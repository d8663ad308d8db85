"""The SQL that turns a file's own columns into the source `records`, in either engine's dialect."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from popledger.call_records.clock import DAY_SECONDS, EARLIEST, LATEST, MICROS, Clock
from popledger.intake.events.layout import KEY_MARK, Layout
from popledger.intake.events.times import UNIX, is_instant

PARTIES = [("subscriber_id", "cell_id"), ("recipient_id", "recipient_cell_id")]
# The digits of each field of a time format. %g is milliseconds.
WIDTHS = {"%Y": 4, "%g": 3} | dict.fromkeys(["%y", "%m", "%d", "%H", "%I", "%M", "%S"], 2)
# A Unix time's size shows its unit: seconds, milliseconds, microseconds or nanoseconds.
# Each has the largest number that is taken to be in it, and the microseconds in one.
UNIX_UNITS = ((1e11, 1e6), (1e13, 1e3), (1e16, 1), (1e19, 1e-3))


@dataclass(frozen=True)
class Dialect:
    """The pieces of SQL in which DuckDB and Spark differ."""

    # From text and a format of strptime to microseconds since 1970, on the clock shown unless there is an offset.
    parse_time: Callable[[str, str], str]
    literal: Callable[[str], str]
    byte_count: str
    # Keeps the planner from copying an expression into every place that uses it.
    once: str = "{}"


def positions_read(layout: Layout) -> list[int]:
    """Return the positions of the file's columns that are needed."""
    wanted = {at for _, parts in layout.columns for at in parts} | {at for at, _ in layout.where}
    return sorted(wanted | ({0} if layout.control_records else set()))


def records_sql(raws: dict[Layout, str], clock: Clock, dialect: Dialect, days: range | None = None) -> str:
    """Return SQL for the source `records`, of all days or of some, from a raw query for each layout.

    A raw query has file_id and, as c0, c1 and so on, the positions read, with any timestamp in microseconds.
    """
    parties = " union all ".join(
        party for layout, raw in raws.items() for party in _party_queries(raw, layout, dialect)
    )
    in_range = f"case when micros between {EARLIEST * MICROS} and {LATEST * MICROS} then micros end"
    records = f"""
        select
            file_id, subscriber_id, cell_id, has_subscriber,
            case when is_instant then known else {clock.to_utc_sql("known")} end as utc_micros,
            case when is_instant then {clock.to_local_sql("known")} else known end as local_micros
        from (select *, {dialect.once.format(in_range)} as known from ({parties}) as parties) as ranged"""
    if days is None:
        return records
    start, end = (day * DAY_SECONDS * MICROS for day in (days.start, days.stop))
    return f"select * from ({records}) as every_day where local_micros >= {start} and local_micros < {end}"


def _party_queries(raw: str, layout: Layout, dialect: Dialect) -> Iterator[str]:
    """Yield a query for the events of the subscriber, and one for the other party's if the file has their cell."""
    timed = _with_time_sql(f"select * from ({raw}) as raw where {_row_filter_sql(layout, dialect)}", layout, dialect)
    for subscriber, cell in PARTIES:
        if layout.positions(subscriber) and layout.positions(cell):
            who, where = _identifier_sql(subscriber, layout, dialect), _identifier_sql(cell, layout, dialect)
            # The other party of a call is an event only if it was on this network.
            condition = "true" if cell == "cell_id" else f"{where} is not null"
            is_sure = layout.has_every_subscriber and cell == "cell_id"
            keyed = f"select file_id, {who} as subscriber_id, {where} as cell_id, micros, is_instant"
            yield f"""select *, {"true" if is_sure else "subscriber_id is not null"} as has_subscriber
                from ({keyed} from ({timed}) as timed where {condition}) as keyed"""


def _row_filter_sql(layout: Layout, dialect: Dialect) -> str:
    """Return the condition that a row passes the `where` of popledger.yml, and is no header or trailer."""

    def is_among(at: int, values: tuple[str, ...]) -> str:
        wanted = ", ".join(dialect.literal(value.upper()) for value in values)
        return f"coalesce(upper({_text_sql(at, layout, dialect)}), '') in ({wanted})"

    conditions = [is_among(at, values) for at, values in layout.where]
    if layout.control_records:
        conditions.append(f"not {is_among(0, layout.control_records)}")
    return " and ".join(conditions) or "true"


def _identifier_sql(column: str, layout: Layout, dialect: Dialect) -> str:
    """Return SQL that joins the columns of a subscriber's or a cell's identifier. It is null if any part is."""
    return f" || '{KEY_MARK}' || ".join(f"({_text_sql(at, layout, dialect)})" for at in layout.positions(column))


def _text_sql(at: int, layout: Layout, dialect: Dialect) -> str:
    """Return SQL for a column as it would be typed: no padding, no decimals on a whole number, and null if blank."""
    column, kind = f"c{at}", layout.schema[at][1] if layout.schema else "text"
    if kind in ("float", "double") or kind.startswith("decimal"):
        whole = f"try_cast({column} as decimal(38, 0))"
        return f"""case when {whole} = {column} then cast({whole} as string)
            when {whole} is not null then cast({column} as string) end"""
    if re.match(r"u?int|bool|date|time", kind):
        return f"cast({column} as string)"
    text = f"cast({column} as string)"
    blanks = "'', 'NULL', 'null', 'NA', 'N/A', 'n/a', 'NaN', concat(chr(92), 'N')" if kind == "text" else "''"
    # Trimming every value would take as long as reading it. What is empty or starts with a space sorts before '!'.
    doubts = [f"{text} < '!'", f"{text} like '% '"]
    if kind == "text":
        doubts.append(f"({dialect.byte_count}({text}) <= 4 and {text} in ({blanks}))")
    return f"""case when {" or ".join(doubts)}
        then case when trim({text}) not in ({blanks}) then trim({text}) end else {text} end"""


def _with_time_sql(raw: str, layout: Layout, dialect: Dialect) -> str:
    """Return the raw query with two more columns: the time as `micros`, and `is_instant` if it has an offset."""
    [first, *others] = layout.positions("event_time")
    if layout.time_kind != "text":
        return f"select *, c{first} as micros, {layout.time_kind == 'instant'} as is_instant from ({raw}) as kept"
    if others or layout.schema:
        stamp = " || ' ' || ".join(f"({_text_sql(at, layout, dialect)})" for at in (first, *others))
    else:
        stamp = f"c{first}"
    # Nearly every row is in the file's first format, so formats of that kind are tried first, and once.
    is_usually_instant = is_instant(layout.time_formats[0])

    def first_to_fit(are_instants: bool) -> str:
        formats = [each for each in layout.time_formats if is_instant(each) == are_instants]
        attempts = [_parse_stamp_sql(each, dialect) for each in formats]
        return f"coalesce({', '.join([*attempts, 'cast(null as bigint)'])})"

    return f"""
        select
            *, coalesce(usual, {first_to_fit(not is_usually_instant)}) as micros,
            usual {"is not null" if is_usually_instant else "is null"} as is_instant
        from (
            select *, {dialect.once.format(first_to_fit(is_usually_instant))} as usual
            from (select *, {stamp} as stamp from ({raw}) as kept) as stamped
        ) as parsed"""


def _parse_stamp_sql(time_format: str, dialect: Dialect) -> str:
    """Return SQL that reads the column `stamp` in one format, as microseconds, or null if it does not fit."""
    if time_format == UNIX:
        number = "try_cast(stamp as double)"
        cases = (
            f"when {number} between 0 and {largest} then cast(round({number} * {micros}) as bigint)"
            for largest, micros in UNIX_UNITS
        )
        return f"case {' '.join(cases)} end"
    parsed = dialect.parse_time("stamp", time_format)
    # Digits that run together can be split only if none is missing: 13000 is not 13:00:00.
    runs = re.findall(r"(?:%[YymdHIMSg]){2,}", time_format)
    if not runs:
        return parsed
    pattern = "[^0-9].*".join(f"[0-9]{{{sum(WIDTHS[each] for each in re.findall('%.', run))}}}" for run in runs)
    return f"case when regexp_extract(stamp, '(^|[^0-9]){pattern}([^0-9]|$)', 0) != '' then {parsed} end"
