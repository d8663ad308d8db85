"""The checks on input tables: those that follow from their definitions, and those that the subjects write out."""

from collections.abc import Container, Iterator
from typing import Any

from popledger.intake.spec.tables import TABLES, Column, Table
from popledger.quality.checks import Check, Query, declared_queries
from popledger.quality.usual_ranges import usual_range_query
from popledger.subjects import SUBJECTS

# A row that names something unknown is shown with at most this many of the names that are known.
MOST_NAMES = 20


def input_queries(empty_tables: Container[str] = ()) -> list[Query]:
    tables = [table for name, table in TABLES.items() if name not in empty_tables]
    return [
        *(query for table in tables for query in _queries(table)),
        _overlapping_ages(),
        *(query for subject in SUBJECTS.values() for query in declared_queries(subject, "input_checks")),
        *(usual_range_query(table) for table in tables if table.usual),
    ]


def _queries(table: Table) -> Iterator[Query]:
    yield _duplicates(table)
    shown = f"source_file, source_row, {', '.join(table.columns)}"
    if limits := [_limits(table, column) for column in table.columns.values() if column.min is not None]:
        yield Query(f"select {shown} from {table.relation}", limits)
    yield from (_limits_by_measure(table, column, shown) for column in table.columns.values() if column.ranges)
    yield from (_references(table, column) for column in table.columns.values() if column.refers_to)


def _check(table: Table, name: str, expected: str, advice: str, **rule: Any) -> Check:
    is_private = "subscriber_count" in table.columns
    rule |= {"subject": table.subject, "is_row_count_private": is_private}
    return Check(f"{table.name}_{name}", table.name, "error", expected, advice, **rule)


def _duplicates(table: Table) -> Query:
    key = ", ".join(table.key)
    advice = "Remove the repeated rows, or add the column that tells them apart."
    expected = f"One row of {table.name} for each {key}."
    return Query(
        # Rows are first compared by a hash, which is several times quicker than by their keys.
        f"""with suspects as (select hash({key}) as suspect from {table.relation} group by all having count(*) > 1)
            select min(source_file) as source_file, arg_min(source_row, (source_file, source_row)) as source_row,
                max(source_file) as last_file, arg_max(source_row, (source_file, source_row)) as last_row,
                {key}, count(*) as copies
            from {table.relation} semi join suspects on hash({key}) = suspect
            group by {key}
            union all by name
            select {key}, 1 as copies, rowid < 3 as is_sample_flag
            from {table.relation} anti join suspects on hash({key}) = suspect""",
        [_check(table, "has_no_duplicates", expected, advice, column="copies", expect="unique", others=table.key)],
    )


def _overlapping_ages() -> Query:
    labelled = " union all ".join(
        f"""select source_file, source_row, age, concat_ws(', ', {", ".join(table.series_columns)}) as series,
            {number} as table_number from {table.relation}"""
        for number, table in enumerate(TABLES.values())
        if "age" in table.key and not table.ages_may_overlap
    )
    sql = f"""
        with labelled as ({labelled}),
        -- Only the labels that overlap some other in the load need their rows sorted.
        suspects as (
            select * from popledger_inputs.age_labels as one
            semi join popledger_inputs.age_labels as other
                on one.age != other.age and one.age_start < other.age_end and other.age_start < one.age_end
        )
        select
            source_file, source_row, series, age, lag(age) over by_age as overlapped_age,
            age != overlapped_age and age_start < lag(age_end) over by_age as overlap_flag
        from labelled inner join suspects using (age)
        window by_age as (partition by table_number, series order by age_start, age_end)
        union all by name
        select false as overlap_flag from labelled anti join suspects using (age)"""
    check = Check(
        "ages_do_not_overlap",
        "population",
        "error",
        expected="No age is in two groups of one series.",
        advice="Remove the subtotal, or correct the label, so that nobody is counted twice.",
        column="overlap_flag",
        expect="in_set",
        among=[False],
    )
    return Query(sql, [check])


def _limits(table: Table, column: Column) -> Check:
    bounds = f"from {column.min:g} to {column.max:g}" if column.max is not None else f"at least {column.min:g}"
    return _check(
        table,
        f"{column.name}_is_possible",
        f"Every {column.name} in {table.name} is {'not negative' if bounds == 'at least 0' else bounds}.",
        f"Correct the value or its unit. {column.about}",
        column=column.name,
        min=column.min,
        max=column.max,
    )


def _limits_by_measure(table: Table, column: Column, shown: str) -> Query:
    cases = " ".join(
        f"when '{name}' then value not between '{low}'::double and '{high}'::double"
        for name, (low, high) in column.ranges.items()
    )
    limits = "; ".join(f"{name} {low:g} to {high:g}" for name, (low, high) in column.ranges.items() if high < 1e9)
    expected = f"Every value in {table.name} is possible for its measure."
    rule = {"column": "impossible_flag", "expect": "in_set", "among": [False]}
    check = _check(table, f"{column.name}_is_possible", expected, f"The limits: {limits}.", **rule)
    return Query(f"select {shown}, case {column.name} {cases} end as impossible_flag from {table.relation}", [check])


def _references(table: Table, column: Column) -> Query:
    """A name that is not known is shown with those that are."""
    targets = " or ".join(column.refers_to)
    known = " union ".join(
        f"select distinct {TABLES[n].key[0]} as name from {TABLES[n].relation}" for n in column.refers_to
    )
    others = f" It may also be {', '.join(column.bundled)}." if column.bundled else ""
    check = _check(
        table,
        f"{column.name}_is_known",
        f"Every {column.name} in {table.name} is in {targets}.",
        f"Correct it, or add it to {targets}.{others}",
        column=column.name,
        expect="in_set",
        among=f"""{known} union select {column.name} from {table.relation}
            semi join unnest(cast({column.bundled} as varchar[])) as bundled (pattern) on {column.name} glob pattern""",
    )
    sql = f"""
        with first_known as (select name from ({known}) order by name limit {MOST_NAMES})
        select
            source_file, source_row, {", ".join(dict.fromkeys([*table.key, column.name]))},
            (select coalesce(string_agg(name, ' | ' order by name), 'none') from first_known) as known_names
        from {table.relation}"""
    return Query(sql, [check])
