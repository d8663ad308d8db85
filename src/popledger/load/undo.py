"""`popledger undo`: puts back the warehouse that the last load replaced."""

import shutil
from contextlib import closing
from dataclasses import replace
from pathlib import Path

from popledger.call_records.months import forget_loaded_months
from popledger.errors import InputError
from popledger.load.run import only_load
from popledger.warehouse import own_work
from popledger.warehouse.folder import DATABASE, Warehouse, connect
from popledger.warehouse.history import Load, last_load, read_history
from popledger.warehouse.scratch import scratch_folder
from popledger.warehouse.swap import seal, swap_in


def undo(warehouse: Warehouse) -> str:
    """This joins the history as a load of its own, and so can be undone in turn. Return what was done."""
    warehouse.require_database()
    with only_load(warehouse), scratch_folder(warehouse) as folder:
        if not warehouse.replaced.is_file():
            raise InputError(f"No load has replaced a warehouse in {warehouse.folder}, so there is none to put back.")
        with closing(warehouse.open()) as live:
            ours = own_work.registered_in(live)
        earlier = Path(shutil.copyfile(warehouse.replaced, folder / DATABASE))
        with closing(connect(earlier)) as file:
            old = last_load(read_history(file, warehouse.replaced))
            if old is None or not ours:
                raise InputError(f"{warehouse.replaced} is not what the live warehouse replaced. Nothing was changed.")
            said = f"The load of {old.started_at[:16]} UTC was put back."
            load = replace(old, started_at=Load().started_at, notes=[said, *old.notes])
            own_work.drop_all_but(file, ours | own_work.registered_in(file))
            seal(file, load)
        report = warehouse.replaced_report.read_bytes() if warehouse.replaced_report.is_file() else None
        swap_in(warehouse, load, sealed_by=load, finished=earlier)
        forget_loaded_months(warehouse)
        warehouse.report.unlink(missing_ok=True)
        warehouse.latest_load.unlink(missing_ok=True)
        shutil.rmtree(warehouse.live_extension, ignore_errors=True)
        if report:
            warehouse.live_report.write_bytes(report)
            warehouse.report.write_bytes(report)
    return f"{said} Your own schemas are as they were a moment ago. `popledger undo` again reverses this."
