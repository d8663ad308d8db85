"""The suites that a load saves, run by Great Expectations alone."""

import json

import pytest

from popledger.quality.library import great_expectations


def passes(built, table, spoiled="*"):
    # A plain import would end a worker of pytest, where Spark is installed.
    gx = great_expectations()
    suite = gx.ExpectationSuite(**json.loads((built.folder / "expectations" / f"{table}.json").read_text()))
    with built.connect() as connection:
        rows = connection.sql(f"select {spoiled} from {table}").df()
    assert len(rows) > 10
    context = gx.get_context(mode="ephemeral")
    context.variables.progress_bars = {"globally": False}
    asset = context.data_sources.add_pandas("warehouse").add_dataframe_asset(table)
    return asset.add_batch_definition_whole_dataframe("all").get_batch({"dataframe": rows}).validate(suite).success


@pytest.mark.parametrize(
    ("table", "column", "row"),
    [
        ("marts.fct_ledger", "to_count", "step = 'year' and year = 2030"),
        ("marts.fct_control_totals", "counted_count", "area_id = 'Volta'"),
        ("quality.published_values", "computed", "status = 'reproduced' and tolerance < 0.1"),
    ],
)
def test_a_suite_passes_on_its_table_and_fails_on_a_spoiled_copy(example, table, column, row):
    assert passes(example, table)
    for spoiled in (f"{column} + 1", f"{column} - 1", "null"):
        assert not passes(example, table, f"* replace (if({row}, {spoiled}, {column}) as {column})"), spoiled
