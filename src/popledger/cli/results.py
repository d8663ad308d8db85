"""The commands that read a warehouse: query, export, tables, publish and docs."""

import argparse
import re
import sys
from pathlib import Path

from popledger import api
from popledger.cli.command import Commands, add_command
from popledger.errors import InputError, counted
from popledger.progress import say
from popledger.typed_text import decode_typed


def add_commands(commands: Commands) -> None:
    query = add_command(commands, _query, "Run read-only SQL. The marts need no schema prefix.")
    query.add_argument("sql", nargs="?", metavar="SQL", help="without it, standard input is read")
    query.add_argument("--file", type=Path, metavar="FILE", help="read the SQL from this file")
    query.add_argument("--format", choices=["table", "csv", "json"], default="table")

    export = add_command(commands, _export, "Write the marts, the quality tables and a data dictionary as files.")
    export.add_argument("folder", type=Path, metavar="DIR")
    export.add_argument("--format", choices=["parquet", "csv", "xlsx"], default="parquet")
    export.add_argument("--tables", nargs="+", metavar="NAME", help="only these")
    export.add_argument("--bom", action="store_true", help="begin each CSV with the mark that Excel needs for accents")

    tables = add_command(commands, _tables, "Write numbered tables, ready to print: tables.xlsx and tables.html.")
    tables.add_argument("folder", type=Path, metavar="DIR")
    tables.add_argument("--scenario", metavar="ID", help="default: the default scenario")
    tables.add_argument("--language", metavar="CODE", help="en, fr, es or pt; default: the setting `language`")
    tables.add_argument(
        "--age-depth", type=int, default=1, metavar="N", help="areas down to this depth are printed by age; default: 1"
    )

    publish = add_command(
        commands, _publish, "Load the marts and the quality tables into PostgreSQL, in one transaction."
    )
    publish.add_argument("url", metavar="URL", help="postgresql://user@host/database; PGPASSWORD can hold the password")

    add_command(commands, _docs, "Write dbt's lineage and columns as docs.html, and the latest load's Data Docs.")


def _query(options: argparse.Namespace) -> None:
    from popledger.warehouse.query import print_query

    sql = _read_sql(options.sql, options.file)
    with api.connect(options.warehouse) as connection:
        print_query(connection, sql, options.format)


def _read_sql(text: str | None, file: Path | None) -> str:
    """Return the SQL from --file or the argument, which may be SQL, a name like `a.sql`, or `-` for standard input."""
    if text and file:
        raise InputError("Give SQL or --file, not both.")
    if text is None:
        if file:
            return decode_typed(file.read_bytes())
        if sys.stdin.isatty():
            raise InputError('Give some SQL, as in: popledger query "show tables"')
    if text is None or text == "-":
        return decode_typed(sys.stdin.buffer.read())
    if re.fullmatch(r"\S+\.sql", text):
        return decode_typed(Path(text).read_bytes())
    return text


def _export(options: argparse.Namespace) -> None:
    from popledger.export.files import export
    from popledger.warehouse.folder import Warehouse

    table_count = export(Warehouse(options.warehouse), options.folder, options.format, options.tables, options.bom)
    print(f"Exported {table_count} tables and a data dictionary to {options.folder}.")


def _tables(options: argparse.Namespace) -> None:
    from popledger.publication.page import write_page
    from popledger.publication.volume import read_volume
    from popledger.publication.workbook import write_workbook

    with api.connect(options.warehouse) as live:
        volume = read_volume(live, options.scenario, options.language, options.age_depth)
    options.folder.mkdir(parents=True, exist_ok=True)
    write_workbook(volume, options.folder / "tables.xlsx")
    write_page(volume, options.folder / "tables.html")
    for caution in volume.cautions:
        say(f"warning: {caution}")
    print(f"Wrote {counted(len(volume.tables), 'table')} to tables.xlsx and tables.html in {options.folder}.")


def _publish(options: argparse.Namespace) -> None:
    from popledger.export.postgres import publish
    from popledger.warehouse.folder import Warehouse

    print(publish(Warehouse(options.warehouse), options.url))


def _docs(options: argparse.Namespace) -> None:
    from popledger.load.dbt_docs import write_docs
    from popledger.quality.data_docs import write_data_docs
    from popledger.warehouse.folder import Warehouse
    from popledger.warehouse.history import Load

    say("Documenting the models")
    warehouse = Warehouse(options.warehouse)
    print(write_docs(warehouse))
    if warehouse.latest_load.is_file():
        say(f"Great Expectations' Data Docs: {write_data_docs(Load.read(warehouse.latest_load), warehouse.data_docs)}")
