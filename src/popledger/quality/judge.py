"""Great Expectations gives each check its verdict."""

from collections.abc import Iterable, Iterator

import duckdb

from popledger.quality.checks import Query, Result
from popledger.quality.evidence import Evidence, gather_evidence
from popledger.quality.expectations import expectations_of
from popledger.quality.library import as_suite, crashes_of, validate


def judge(connection: duckdb.DuckDBPyConnection, queries: Iterable[Query], stage: str) -> list[Result]:
    """Return a result for each check that has something to judge."""
    return verdicts(gather_evidence(connection, queries, stage), stage)


def verdicts(evidence: list[Evidence], stage: str) -> list[Result]:
    """This needs no connection, so dbt can have the files meanwhile."""
    return [result for each in evidence for result in _verdicts(each, stage)]


def _verdicts(evidence: Evidence, stage: str) -> Iterator[Result]:
    expectations = [each for check in evidence.tallies for each in expectations_of(check)]
    outcomes = validate(evidence.values, as_suite(next(iter(evidence.tallies)).table, expectations))
    for check, (judged, faulty, rows) in evidence.tallies.items():
        of_check = [each for each in outcomes if each.expectation_config.meta["check_name"] == check.name]
        outcome = next((each for each in of_check if not each.success), of_check[-1])
        # SQL counted the faulty rows too, and the two must agree.
        if crashes_of(outcome) or outcome.success != (faulty == 0):
            raise RuntimeError(f"The check {check.name} could not be judged: {outcome.exception_info}")
        held, failed = f"{judged:,} of {judged:,} hold", f"{faulty:,} of {judged:,} fail"
        if check.is_row_count_private:
            held, failed = "all hold", f"{faulty:,} fail"
        yield Result(
            check.name,
            stage,
            check.severity,
            "passed" if outcome.success else "failed",
            check.expected,
            held if outcome.success else failed,
            "" if outcome.success else check.advice,
            rows,
            check.table,
            outcome.to_json_dict(),
            check.subject,
        )
