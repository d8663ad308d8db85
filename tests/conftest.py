import json
import os
import shutil

import filelock
import pytest
from cases import census, cycle, estimation, migration, mobility, movers, projection, regions
from hypothesis import settings
from support import NO_OUTSIDE_FILES, ONE_AREA, Built, popledger, write_tables

BUILD_FAILED = "Its shared warehouse was not built; the one error of this run says why"

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=100, database=None)
settings.load_profile("seeded")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    may_skip = any(reason in str(report.longrepr) for reason in (NO_OUTSIDE_FILES, BUILD_FAILED))
    if report.skipped and os.environ.get("CI") and not may_skip:
        report.outcome, report.longrepr = "failed", f"No test may skip in CI: {report.longrepr}"
    return report


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """`make test` has time for the example and the small cases, and not for these builds too."""
    for item in items:
        if {"simulated", "estimated", "registered", "adjusted", "regional"} & set(item.fixturenames):
            item.add_marker("slow")


@pytest.fixture(scope="session")
def common_folder(tmp_path_factory):
    base = tmp_path_factory.getbasetemp()
    return base.parent if os.environ.get("PYTEST_XDIST_WORKER") else base


@pytest.fixture(scope="session", autouse=True)
def _cache_of_this_run(common_folder):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("POPLEDGER_CACHE", str(common_folder / "cache"))
        yield


@pytest.fixture(scope="session")
def build_once(common_folder):
    """Build a named warehouse once for all tests and workers. `prepare` fills its data folder.

    If that fails, the tests that need it are skipped, and the run ends with one error.
    """
    failed_builds = []

    def build(name, prepare=None, *flags):
        data, warehouse, record = (common_folder / f"{name}{suffix}" for suffix in (" data", " warehouse", ".json"))
        with filelock.FileLock(common_folder / f"{name}.lock"):
            if not record.exists():
                if prepare:
                    data.mkdir()
                    prepare(data)
                done = popledger("build", "--warehouse", warehouse, *(["--data", data] if prepare else []), *flags)
                record.write_text(json.dumps([done.returncode, done.stdout, done.stderr]))
                if done.returncode:
                    failed_builds.append(f"The shared warehouse {name!r} was not built:\n{done.stderr}")
        status, stdout, stderr = json.loads(record.read_text())
        if status:
            pytest.skip(BUILD_FAILED)
        return Built(warehouse, stdout, stderr, data)

    yield build
    assert not failed_builds, "\n".join(failed_builds)


@pytest.fixture(scope="session")
def example(build_once):
    return build_once("example")


@pytest.fixture(scope="session")
def one_area(build_once):
    return build_once("one area", lambda data: write_tables(data, ONE_AREA))


@pytest.fixture(scope="session")
def cases(build_once):
    """The small cases of every subject, in one load, under a name that would break SQL or Jinja."""
    tables = {}
    for subject in (census, projection, migration, movers, mobility):
        for name, rows in subject.tables().items():
            tables[name] = tables[name] + rows if name in tables else rows
    return build_once("it's {{ cases }}", lambda data: write_tables(data, tables))


@pytest.fixture(scope="session")
def estimated(build_once):
    return build_once("estimated", lambda data: write_tables(data, estimation.tables()))


@pytest.fixture(scope="session")
def registered(build_once):
    return build_once("registered", lambda data: write_tables(data, cycle.tables()))


@pytest.fixture(scope="session")
def adjusted(build_once):
    return build_once("adjusted", lambda data: write_tables(data, cycle.adjusted_tables()))


@pytest.fixture(scope="session")
def regional(build_once):
    return build_once("regional", lambda data: write_tables(data, regions.tables()))


@pytest.fixture(scope="session")
def simulated(build_once):
    return build_once("simulated", lambda data: popledger("simulate", data).check_returncode())


@pytest.fixture
def example_copy(example, tmp_path):
    """A copy of the example's warehouse that a test may change."""
    return Built(shutil.copytree(example.folder, tmp_path / "warehouse"))


@pytest.fixture(scope="module")
def browser():
    path = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
    if not path:
        pytest.skip("Chromium is not installed")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)
