"""Warnings on values that are possible but probably in another unit."""

from popledger.intake.spec.tables import Table, UsualRange
from popledger.quality.checks import Check, Query


def usual_range_query(table: Table) -> Query:
    check = Check(
        f"{table.name}_has_usual_values",
        table.name,
        "warning",
        expected=f"Every figure in {table.name} is in the range that is usual for it.",
        advice="These are used as they are given. If one is what it looks like, convert it.",
        column="looks_like",
        expect="null",
        subject=table.subject,
    )
    return Query(" union all ".join(_rows(table, usual) for usual in table.usual), [check])


def _rows(table: Table, usual: UsualRange) -> str:
    shown = [*table.key, "value"]
    if "measure" in table.columns:
        value, condition = "value", f"measure = '{usual.name}'"
    else:
        value, condition = usual.name, f"{usual.name} is not null"
        shown[-1:] = [f"'{usual.name}' as measure", f"{usual.name} as value"]
    if usual.ages:
        ages = f"age_start >= {usual.ages[0]} and age_start <= {usual.ages[1]} and age_end < 999"
        condition += f" and age in (select labels.age from popledger_inputs.age_labels as labels where {ages})"
    low, high = (text.replace("'", "''") for text in (usual.low, usual.high))
    return f"""
        select
            source_file, source_row, {", ".join(shown)}, '{usual.min:g} to {usual.max:g}' as usual_range,
            case when {value} < {usual.min} then '{low}' when {value} > {usual.max} then '{high}' end as looks_like
        from {table.relation}
        where {condition}"""
