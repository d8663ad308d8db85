"""`popledger docs`: dbt's lineage and column documentation as one page."""

import shutil
from pathlib import Path

from popledger.extension.folder import PACKAGE, Extension
from popledger.load.dbt import start_dbt
from popledger.warehouse.folder import DATABASE, Warehouse
from popledger.warehouse.scratch import scratch_folder


def write_docs(warehouse: Warehouse) -> Path:
    warehouse.create()
    page = warehouse.folder / "docs.html"
    with scratch_folder(warehouse) as scratch:
        # dbt opens its database for writing, so it gets a copy, from which it takes the columns' types.
        if warehouse.database.exists():
            shutil.copyfile(warehouse.database, scratch / DATABASE)
        installed = warehouse.live_extension / PACKAGE
        with start_dbt(
            scratch, scratch / "target", extension=Extension(installed) if installed.is_dir() else None
        ) as dbt:
            # Only a parse writes the manifest that the page is made from.
            dbt.run("parse")
            dbt.run("docs", "generate", "--static", "--no-compile")
        (scratch / "target" / "static_index.html").replace(page)
    return page
