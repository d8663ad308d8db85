"""What a build holds, as far as the report tells it."""

import base64
import gzip
import importlib.util
from collections.abc import Container
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import duckdb

from popledger.quality.notes import read_names
from popledger.report.charts import read_charts
from popledger.report.opening import read_opening
from popledger.report.tables import Table, read_tables
from popledger.subjects import subjects_except
from popledger.warehouse.folder import identifier, rows_of
from popledger.warehouse.live import Total, read_totals
from popledger.warehouse.shown_names import language_of, show_names

Rows = list[dict[str, Any]]


@dataclass(frozen=True)
class Contents:
    marts: Rows
    opening: dict[str, Any]
    tables: list[Table]
    names: dict[str, dict[str, str]]
    published_counts: dict[str, int]
    figures: dict[str, Any]
    chart_library: str | None
    totals: list[Total]
    extension_tables: list[str]


def read_contents(build: duckdb.DuckDBPyConnection, idle_subjects: Container[str] = ()) -> Contents:
    build.execute("set search_path = 'marts'")
    show_names(build, language := language_of(build))
    marts = rows_of(
        build,
        """select table_schema as schema, table_name as name, any_value(table_comment) as about,
               bool_or(column_name = 'is_simulated' and data_type = 'BOOLEAN') as may_be_simulated
           from information_schema.tables inner join information_schema.columns using (table_schema, table_name)
           where table_schema in ('marts', 'extensions')
               and not (table_schema = 'marts' and starts_with(table_name, 'bi_'))
           group by all order by name""",
    )
    for mart in marts:
        flag = "is_simulated" if mart.pop("may_be_simulated") else "false"
        relation = identifier(mart["schema"], mart["name"])
        mart |= rows_of(build, f"select count(*) as row_count, bool_or({flag}) as is_simulated from {relation}")[0]
    statuses = build.execute("select status, count(*) from quality.published_values group by all order by 2 desc")
    published_counts = dict(statuses.fetchall())
    figures = read_charts(build, _definitions("charts", idle_subjects), language)
    library = _packed_plotly() if figures["charts"] else None
    filled = [mart for mart in marts if mart["row_count"]]
    return Contents(
        filled,
        read_opening(build, language),
        read_tables(build, _definitions("tables", idle_subjects), language),
        read_names(build),
        published_counts,
        figures,
        library,
        read_totals(build),
        [mart["name"] for mart in marts if mart["schema"] == "extensions"],
    )


def _definitions(kind: str, idle_subjects: Container[str]) -> Rows:
    """Return the `charts` or the `tables` of the subjects that ran, each with its section."""
    return [
        entry | {"section": subject.section}
        for subject in subjects_except(idle_subjects)
        for entry in subject.entries(kind)
    ]


@cache
def _packed_plotly() -> str:
    """Return plotly.js from its Python package, at a third of its size. The page unpacks it."""
    package = importlib.util.find_spec("plotly")
    assert package
    assert package.origin
    script = Path(package.origin).with_name("package_data") / "plotly.min.js"
    return base64.b64encode(gzip.compress(script.read_bytes(), compresslevel=4, mtime=0)).decode()
