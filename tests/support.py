"""Running popledger as a user does, and reading what it built."""

import csv
import io
import os
import re
import subprocess
import sys
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

import duckdb
import openpyxl
import pytest
import warm_commands

ROOT = Path(__file__).parents[1]
EXAMPLE = ROOT / "seeds" / "ghana"
NO_OUTSIDE_FILES = "POPLEDGER_REAL_DATA does not name a folder of outside files"
# As the README and docs/published-values.md print it.
REPRODUCED_COUNT = 4251
ONE_AREA = {
    "population": [
        {"census_id": "C2020", "area_id": "A", "sex": sex, "age": f"{age}-{age + 4}" if age < 80 else "80+"}
        | {"person_count": 1000 - 10 * age}
        for sex in ("male", "female")
        for age in range(0, 85, 5)
    ]
}


def popledger(*arguments, cwd=None, typed="", is_cold=False):
    """Run a command. `is_cold` starts a process for it alone, as Spark always needs."""
    words = list(map(str, arguments))
    if not is_cold and "spark" not in words:
        return warm_commands.run(words, cwd, typed)
    command = [sys.executable, "-m", "popledger", *words]
    return subprocess.run(command, input=typed, capture_output=True, text=True, encoding="utf-8", cwd=cwd, check=False)


def page(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def blocks(name, language):
    return re.findall(f"```{language}\n(.*?)```", page(name), re.DOTALL)


def real_file(name):
    folder = os.environ.get("POPLEDGER_REAL_DATA")
    if not folder:
        pytest.skip(NO_OUTSIDE_FILES)
    return Path(folder) / name


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(file := io.BytesIO())
    return file.getvalue()


def printed_remedies(refusal):
    """Return each entry for popledger.yml that a refusal prints, by its condition."""
    return dict(re.findall(r"^If (.*), put this in popledger.yml.*:\n((?:.+\n?)+)", refusal, re.MULTILINE))


def write_tables(folder, tables):
    """Write each list of dicts as a CSV file, and any text as it is."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, rows in tables.items():
        if isinstance(rows, str):
            (folder / name).parent.mkdir(exist_ok=True)
            (folder / name).write_text(rows, encoding="utf-8")
            continue
        with (folder / f"{name}.csv").open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, list(dict.fromkeys(column for row in rows for column in row)))
            writer.writeheader()
            writer.writerows(rows)
    return folder


@dataclass
class Built:
    """A warehouse folder, with what the command that built it printed."""

    folder: Path
    stdout: str = ""
    stderr: str = ""
    data: Path | None = None

    def connect(self):
        return duckdb.connect(str(self.folder / "popledger.duckdb"), read_only=True).execute(
            "set search_path = 'marts,quality'"
        )

    def rows(self, sql, *parameters):
        with self.connect() as connection:
            return connection.execute(sql, parameters).fetchall()

    def private_rows(self, sql):
        with closing(duckdb.connect(str(self.folder / "private/build/private.duckdb"), read_only=True)) as connection:
            return connection.execute(sql).fetchall()

    def select(self, columns, mart, **where):
        conditions = " and ".join(f"{name} = ?" for name in where) or "true"
        return self.rows(f"select {columns} from {mart} where {conditions} order by all", *where.values())

    def row(self, columns, mart, **where):
        [row] = self.select(columns, mart, **where)
        return row

    def value(self, column, mart, **where):
        [value] = self.row(column, mart, **where)
        return value

    def by(self, key, column, mart, **where):
        rows = self.select(f"{key}, {column}", mart, **where)
        assert rows
        assert len(dict(rows)) == len(rows)
        return dict(rows)

    def failed_checks(self):
        query = "select check_name from checks where status = 'failed' and load_id = (select max(load_id) from loads)"
        return {name for (name,) in self.rows(query)}

    @property
    def report(self):
        return (self.folder / "report.html").read_text(encoding="utf-8")


def mart_sums(built):
    """Return figures that change with any value of any mart, but not with the order of its rows."""
    columns = "select table_name, list(column_name), list(data_type) from duckdb_columns() where schema_name = 'marts'"
    selects = [
        f"select '{mart}.{name}', sum({f'abs({name})' if kind == 'DOUBLE' else f'hash({name}) % 1000'}) from {mart}"
        for mart, names, kinds in built.rows(f"{columns} group by all")
        for name, kind in zip(names, kinds, strict=True)
    ]
    with built.connect() as connection:
        return dict(connection.execute(select).fetchall()[0] for select in selects)


def rows_of(inputs, table, *columns):
    """Return some columns of an input table as sorted tuples."""
    return sorted(tuple(row.values()) for row in inputs.tables[table].select(columns).to_pylist())
