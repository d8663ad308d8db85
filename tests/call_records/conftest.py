"""The work on call records through dbt and DuckDB, without the rest of a load."""

import shutil
from dataclasses import dataclass, field
from datetime import timedelta

import pyarrow as pa
import pytest

from popledger.call_records.duckdb_engine import start_duckdb
from popledger.call_records.months import EPOCH, adopt_build, label
from popledger.call_records.pipeline import aggregate_events
from popledger.intake.data_folder import read_folder
from popledger.intake.discovery import fingerprints
from popledger.load.dbt import start_dbt
from popledger.warehouse.folder import Warehouse


@dataclass
class Aggregates:
    homes: dict
    flows: dict
    days: dict
    files: dict
    trailers: pa.Table = field(compare=False)


class Loader:
    def __init__(self, warehouse, dbt):
        self.warehouse, self.dbt, self.notes = warehouse, dbt, []

    def forget(self):
        shutil.rmtree(self.warehouse.call_records, ignore_errors=True)
        return self

    def load(self, data, full_refresh=False):
        inputs = read_folder(data)
        with start_duckdb(self.warehouse, inputs.settings, self.dbt.create_event_views) as engine:
            tables = aggregate_events(self.warehouse, engine, inputs, fingerprints(data), full_refresh)
        adopt_build(self.warehouse)
        self.notes = inputs.notes
        homes, flows, days, files = (
            tables[f"event_{name}"].to_pylist() for name in ("homes", "flows", "days", "files")
        )
        return Aggregates(
            {(label(r["month_number"]), r["area_id"]): r["subscriber_count"] for r in homes if r["area_id"]},
            {(label(r["month_number"]), r["origin_id"], r["destination_id"]): r["subscriber_count"] for r in flows},
            {str(EPOCH + timedelta(r["day_number"])): r | {"key": None} for r in days},
            {r["file_name"]: r for r in files},
            tables["event_trailers"],
        )


@pytest.fixture(scope="session")
def shared_loader(tmp_path_factory):
    warehouse = Warehouse(tmp_path_factory.mktemp("it's [events]"))
    warehouse.build.mkdir(parents=True)
    with start_dbt(warehouse.build, warehouse.private / "dbt") as dbt:
        yield Loader(warehouse, dbt)


@pytest.fixture
def loader(shared_loader):
    return shared_loader.forget()
