"""The SQL that turns a file's own columns into the source `records`, in either engine's dialect."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from popledger.call_records.clock import DAY_SECONDS, EARLIEST, LATEST, MICROS, Clock
from popledger.intake.events.layout import KEY_MARK, Layout
from popledger.intake.events.times import UNIX, is_instant

PARTIES = [("subscriber_id", "cell_id"), ("recipient_id", "recipient_cell_id")]
WIDTHS = {"%Y": 4, "%g": 3} | dict.fromkeys(["%y", "%m", "%d", "%H", "%I", "%M", "%S"], 2)


@dataclass(frozen=True)
class Dialect:
    # From text and a format of strptime to microseconds since 1970, on the clock shown unless there is an offset.
    parsed: Callable[[str, str], str]
    quoted: Callable[[str], str]
    byte_count: str
    # Keeps the planner from copying an expression into every place that uses it.
    once: str = "{}"


def positions_read(layout: Layout) -> list[int]:
    wanted = {at for _, parts in layout.columns for at in parts} | {at for at, _ in layout.where}
    return sorted(wanted | ({0} if layout.control_records else set()))


def records_sql(raws: dict[Layout, str], clock: Clock, dialect: Dialect, days: range | None = None) -> str:
    """Each raw query has file_id and, as c0, c1 and so on, the positions read, with any timestamp in microseconds."""
    parties = " union all ".join(party for layout, raw in raws.items() for party in _parties(raw, layout, dialect))
    in_range = f"case when micros between {EARLIEST * MICROS} and {LATEST * MICROS} then micros end"
    records = f"""
        select
            file_id, subscriber_id, cell_id, has_subscriber,
            case when is_instant then known else {clock.utc("known")} end as utc_micros,
            case when is_instant then {clock.local("known")} else known end as local_micros
        from (select *, {dialect.once.format(in_range)} as known from ({parties}) as parties) as ranged"""
    if days is None:
        return records
    start, end = (day * DAY_SECONDS * MICROS for day in (days.start, days.stop))
    return f"select * from ({records}) as every_day where local_micros >= {start} and local_micros < {end}"


def _parties(raw: str, layout: Layout, dialect: Dialect) -> Iterator[str]:
    timed = _timed(f"select * from ({raw}) as raw where {_is_kept(layout, dialect)}", layout, dialect)
    for subscriber, cell in PARTIES:
        if layout.positions(subscriber) and layout.positions(cell):
            who, where = _key(subscriber, layout, dialect), _key(cell, layout, dialect)
            # The other party of a call is an event only if it was on this network.
            condition = "true" if cell == "cell_id" else f"{where} is not null"
            is_sure = layout.has_every_subscriber and cell == "cell_id"
            keyed = f"select file_id, {who} as subscriber_id, {where} as cell_id, micros, is_instant"
            yield f"""select *, {"true" if is_sure else "subscriber_id is not null"} as has_subscriber
                from ({keyed} from ({timed}) as timed where {condition}) as keyed"""


def _is_kept(layout: Layout, dialect: Dialect) -> str:
    def is_among(at: int, values: tuple[str, ...]) -> str:
        wanted = ", ".join(dialect.quoted(value.upper()) for value in values)
        return f"coalesce(upper({_text(at, layout, dialect)}), '') in ({wanted})"

    conditions = [is_among(at, values) for at, values in layout.where]
    if layout.control_records:
        conditions.append(f"not {is_among(0, layout.control_records)}")
    return " and ".join(conditions) or "true"


def _key(column: str, layout: Layout, dialect: Dialect) -> str:
    """It is null if any of its parts is."""
    return f" || '{KEY_MARK}' || ".join(f"({_text(at, layout, dialect)})" for at in layout.positions(column))


def _text(at: int, layout: Layout, dialect: Dialect) -> str:
    """Write a value as it would be typed: without padding, and a whole number without decimals."""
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


def _timed(raw: str, layout: Layout, dialect: Dialect) -> str:
    """Nearly every row is in the file's first format, and so is parsed once."""
    [first, *others] = layout.positions("event_time")
    if layout.time_kind != "text":
        return f"select *, c{first} as micros, {layout.time_kind == 'instant'} as is_instant from ({raw}) as kept"
    is_plain = not others and not layout.schema
    stamp = (
        f"c{first}" if is_plain else " || ' ' || ".join(f"({_text(at, layout, dialect)})" for at in (first, *others))
    )
    is_usually_instant = is_instant(layout.time_formats[0])

    def first_to_fit(are_instants: bool) -> str:
        formats = [each for each in layout.time_formats if is_instant(each) == are_instants]
        return f"coalesce({', '.join([*(_parsed(each, dialect) for each in formats), 'cast(null as bigint)'])})"

    return f"""
        select
            *, coalesce(usual, {first_to_fit(not is_usually_instant)}) as micros,
            usual is {"not " * is_usually_instant}null as is_instant
        from (
            select *, {dialect.once.format(first_to_fit(is_usually_instant))} as usual
            from (select *, {stamp} as stamp from ({raw}) as kept) as stamped
        ) as parsed"""


def _parsed(time_format: str, dialect: Dialect) -> str:
    if time_format == UNIX:
        number = "try_cast(stamp as double)"
        units = ((1e11, 1e6), (1e13, 1e3), (1e16, 1), (1e19, 1e-3))
        cases = (
            f"when {number} between 0 and {top} then cast(round({number} * {per}) as bigint)" for top, per in units
        )
        return f"case {' '.join(cases)} end"
    parsed = dialect.parsed("stamp", time_format)
    # Digits that run together can be split only if none is missing: 13000 is not 13:00:00.
    runs = re.findall(r"(?:%[YymdHIMSg]){2,}", time_format)
    if not runs:
        return parsed
    pattern = "[^0-9].*".join(f"[0-9]{{{sum(WIDTHS[each] for each in re.findall('%.', run))}}}" for run in runs)
    return f"case when regexp_extract(stamp, '(^|[^0-9]){pattern}([^0-9]|$)', 0) != '' then {parsed} end"
