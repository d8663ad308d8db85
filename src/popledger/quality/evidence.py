"""SQL reduces the rows of each query to what Great Expectations needs to judge them, and a reader to mend them."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import duckdb
import pandas as pd

from popledger.quality.checks import Check, Query

EXAMPLE_COUNT = 10
Connection = duckdb.DuckDBPyConnection


class Tally(NamedTuple):
    judged_count: int
    faulty_count: int
    first_faulty_rows: list[dict[str, Any]]


@dataclass(frozen=True)
class Evidence:
    """What Great Expectations is given of one query."""

    # For a range, the least and greatest values; for bounds in each row, the table; else each distinct value.
    values: pd.DataFrame
    # Of the checks that have something to judge.
    tallies: dict[Check, Tally]

    @property
    def may_stop_load(self) -> bool:
        return any(check.severity == "error" and tally.faulty_count for check, tally in self.tallies.items())


def gather_evidence(connection: Connection, queries: Iterable[Query], stage: str) -> list[Evidence]:
    if stage == "output":
        connection.execute("set search_path = 'marts,quality,popledger_steps'")
    return [evidence for query in queries if (evidence := _evidence(connection, query)).tallies]


def _evidence(connection: Connection, query: Query) -> Evidence:
    measures = (f"[{_judged(each)}, count_if({_is_faulty(each)})], {_witnesses(each)}" for each in query.checks)
    [found] = connection.execute(f"select {', '.join(measures)} from ({query.sql})").fetchall()
    frames, tallies = [], {}
    for check, (judged_count, faulty_count), witnesses in zip(query.checks, found[::2], found[1::2], strict=True):
        if not judged_count:
            continue
        rows = _first_faulty_rows(connection, query, check) if faulty_count else []
        if isinstance(check.among, str):
            check = replace(check, among=sorted(name for (name,) in connection.execute(check.among).fetchall()))
        tallies[check] = Tally(judged_count, faulty_count or 0, rows)
        if check.expect == "within":
            frames.append(connection.sql(f"select {check.column}, {', '.join(check.others)} from {check.table}").df())
        else:
            frames.append(_copies(check, rows, witnesses) if check.expect == "unique" else pd.DataFrame(witnesses))
    return Evidence(pd.concat(frames, axis=1) if frames else pd.DataFrame(), tallies)


def _judged(check: Check) -> str:
    """Return SQL that counts the rows which the check judges."""
    if check.may_lack_bounds:
        return f"count({check.others[0]})"
    # A range, or a set that is written out, says nothing of a blank.
    judges_blanks = check.expect not in ("between", "in_set") or isinstance(check.among, str)
    return "count(*)" if judges_blanks else f"count(*) filter (where {_has_value(check)})"


def _has_value(check: Check) -> str:
    return f"not isnan({check.column})" if check.expect == "between" else f"{check.column} is not null"


def _is_faulty(check: Check) -> str:
    column = check.column
    if check.expect == "within":
        lower, upper = check.others
        is_outside = f"({column} between {lower} and {upper} and not isnan({upper})) is not true"
        return f"{lower} is not null and {is_outside}" if check.may_lack_bounds else is_outside
    among = check.among if isinstance(check.among, str) else f"select unnest({check.among})"
    beyond = [f"{column} {sign} {limit}" for sign, limit in (("<", check.min), (">", check.max)) if limit is not None]
    return {
        "between": f"({' or '.join(beyond)}) and not isnan({column})",
        "in_set": f"{column} is not null and {column} not in ({among})",
        "null": f"{column} is not null",
        "not_null": f"{column} is null",
        "equal": f"{column} is distinct from {', '.join(check.others)}",
        "unique": f"{column} > 1",
    }[check.expect]


def _witnesses(check: Check) -> str:
    """Return an aggregate that gives the few rows on which the check has the same verdict as on all."""
    column = check.column
    if check.expect == "within":
        return "null"
    if check.expect == "between":
        ends = (
            f"{{'{column}': cast({end}({column}) filter (where {_has_value(check)}) as double)}}"
            for end in ("min", "max")
        )
        return f"[{', '.join(ends)}]"
    names = {"unique": check.others, "equal": [column, *check.others]}.get(check.expect, [column])
    row = f"struct_pack({', '.join(names)})"
    return f"list({row}) filter (where is_sample_flag)" if check.expect == "unique" else f"list(distinct {row})"


def _copies(check: Check, repeated: list[dict[str, Any]], samples: list[dict[str, Any]] | None) -> pd.DataFrame:
    """Return the keys that are repeated, twice each, or else a few that are not. A blank part is a part."""
    keys = 2 * repeated or samples or []
    return pd.DataFrame([{name: "" if key[name] is None else str(key[name]) for name in check.others} for key in keys])


def _first_faulty_rows(connection: Connection, query: Query, check: Check) -> list[dict[str, Any]]:
    shown = f"columns(lambda name: not (ends_with(name, '_flag') or name in {['', *check.hidden]}))"
    rows = connection.sql(f"select {shown} from ({query.sql}) where {_is_faulty(check)}").to_arrow_table()
    return list(rows.slice(0, EXAMPLE_COUNT).to_pylist())
