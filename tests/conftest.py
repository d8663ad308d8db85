import json
import os
import shutil

import filelock
import pytest
from cases import census, migration, mobility, movers, projection
from hypothesis import settings
from support import Built, popledger, write_tables

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=100, database=None)
settings.load_profile("seeded")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("CI"):
        report.outcome, report.longrepr = "failed", f"No test may skip in CI: {report.longrepr}"
    return report


@pytest.fixture(scope="session")
def build_once(tmp_path_factory):
    """Build a named warehouse once for all tests and workers. `prepare` fills its data folder."""
    base = tmp_path_factory.getbasetemp()
    shared = base.parent if os.environ.get("PYTEST_XDIST_WORKER") else base

    def build(name, prepare=None, *flags):
        data, warehouse, record = (shared / f"{name}{suffix}" for suffix in (" data", " warehouse", ".json"))
        with filelock.FileLock(shared / f"{name}.lock"):
            if not record.exists():
                if prepare:
                    data.mkdir()
                    prepare(data)
                done = popledger("build", "--warehouse", warehouse, *(["--data", data] if prepare else []), *flags)
                record.write_text(json.dumps([done.returncode, done.stdout, done.stderr]))
        status, stdout, stderr = json.loads(record.read_text())
        assert status == 0, stderr
        return Built(warehouse, stdout, stderr, data)

    return build


@pytest.fixture(scope="session")
def example(build_once):
    return build_once("example")


@pytest.fixture(scope="session")
def cases(build_once):
    """The small cases of every subject, in one load, under a name that would break SQL or Jinja."""
    tables = {}
    for subject in (census, projection, migration, movers, mobility):
        for name, rows in subject.tables().items():
            tables[name] = tables[name] + rows if name in tables else rows
    return build_once("it's {{ cases }}", lambda data: write_tables(data, tables))


@pytest.fixture(scope="session")
def simulated(build_once):
    return build_once("simulated", lambda data: popledger("simulate", data).check_returncode())


@pytest.fixture
def example_copy(example, tmp_path):
    """A copy of the example's warehouse that a test may change."""
    return Built(shutil.copytree(example.folder, tmp_path / "warehouse"))
