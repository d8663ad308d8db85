"""The numbered tables that a warehouse has figures for."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from importlib.resources import files
from typing import Any

import duckdb

from popledger import __version__
from popledger.errors import InputError, did_you_mean
from popledger.language.language import Language
from popledger.publication.layout import Part, Place, Places, lay_out
from popledger.publication.whole_people import register_whole_people
from popledger.reference import UN_NOTICE
from popledger.resources import read_yaml
from popledger.warehouse.folder import rows_of
from popledger.warehouse.shown_names import language_of, show_names


@dataclass(frozen=True)
class Table:
    number: int
    title: str
    # The unit and the reference date.
    subtitle: str
    stub: str
    parts: list[Part]
    # With the source last.
    notes: list[str]

    def heading(self, part_position: int, language: Language) -> str:
        if part_position:
            return language.say("Table {number}. {title} (continued)", number=self.number, title=self.title)
        return language.say("Table {number}. {title}", number=self.number, title=self.title)


@dataclass(frozen=True)
class Volume:
    title: str
    language: Language
    # What must be said on every page, such as that the data is simulated.
    cautions: list[str]
    notes: list[str]
    tables: list[Table]


def read_volume(live: duckdb.DuckDBPyConnection, scenario_id: str | None, code: str | None, age_depth: int) -> Volume:
    """Return the tables of the latest load, with those of one scenario: by default, the largest area's default one."""
    live.execute("set search_path = 'marts'")
    _require_this_release(live)
    show_names(live, language := language_of(live, code))
    live.execute(
        "create temporary table asked as select ?::varchar as scenario_id, ?::int as age_depth",
        [_chosen_scenario(live, scenario_id), age_depth],
    )
    live.execute(files(__package__).joinpath("scope.sql").read_text(encoding="utf-8"))
    register_whole_people(live)
    places, tables = _places(live, language), list[Table]()
    for definition in read_yaml(__package__, "tables.yml"):
        for figures in rows_of(live, definition["each"]):
            tables += _tables(live, definition, figures, len(tables) + 1, places, language)
    if not tables:
        raise InputError("This warehouse has no census, estimate or projection to print.")
    return Volume(_title(live, language), language, _cautions(live, language), _notes(live, language), tables)


def _require_this_release(live: duckdb.DuckDBPyConnection) -> None:
    if not live.execute("from duckdb_columns() where column_name = 'is_large_enough_to_score'").fetchall():
        raise InputError("An earlier popledger built this warehouse. Run `popledger build` again, and then print it.")


def _chosen_scenario(live: duckdb.DuckDBPyConnection, scenario_id: str | None) -> str | None:
    ranked = """select scenario_id from dim_scenario left join dim_census_area using (census_id, area_id)
        order by is_default desc, person_count desc, scenario_id"""
    known = [name for (name,) in live.execute(ranked).fetchall()]
    if scenario_id is not None and scenario_id not in known:
        others = f" It has {', '.join(sorted(known))}." if known else " It has none."
        raise InputError(f"This warehouse has no scenario {scenario_id}.{did_you_mean(scenario_id, known) or others}")
    return scenario_id or next(iter(known), None)


def _places(live: duckdb.DuckDBPyConnection, language: Language) -> Places:
    def named(name: str, is_rest: bool) -> str:
        return language.say("Rest of {name}", name=name) if is_rest else name

    rows = live.execute("select area_id, is_rest, area_name, short_name, depth, position from places").fetchall()
    return {
        (area_id, is_rest): Place(named(name, is_rest), named(short_name, is_rest), depth, position)
        for area_id, is_rest, name, short_name, depth, position in rows
    }


def _tables(
    live: duckdb.DuckDBPyConnection,
    definition: dict[str, Any],
    figures: dict[str, Any],
    number: int,
    places: Places,
    language: Language,
) -> Iterator[Table]:
    """Yield the table for one row of a definition's `each`, unless it is empty."""
    figures = definition.get("with", {}) | figures
    parameters = {name: figures[name] for name in re.findall(r"\$(\w+)", definition["sql"])}
    cells = live.execute(definition["sql"], parameters).df()
    if not (parts := lay_out(cells, places, definition, language)):
        return
    notes = list(definition.get("notes", []))
    notes += (
        [note for (note,) in live.execute(definition["notes_from"]).fetchall()] if "notes_from" in definition else []
    )
    source = language.say("Source: {source}.", source=language.say(definition["source"], **figures))
    dated = [language.say(definition["date"], **figures)] if figures["day"] else []
    yield Table(
        number,
        language.say(definition["title"], **figures),
        " · ".join([language.gettext(definition["unit"]), *dated]),
        language.gettext(definition["stub"]),
        parts,
        [*map(language.gettext, notes), source],
    )


def _title(live: duckdb.DuckDBPyConnection, language: Language) -> str:
    [(top_name, country_name)] = live.execute(
        """select
            (select min(area_name) from popledger_steps.int_findings__focus
             inner join dim_area using (area_id) where is_only_top),
            (select country_name from popledger_steps.int_reference__country)"""
    ).fetchall()
    name = country_name if top_name in (None, language.gettext("Total")) else top_name
    return language.say("{name}: population tables", name=name) if name else language.say("Population tables")


def _cautions(live: duckdb.DuckDBPyConnection, language: Language) -> list[str]:
    [(is_simulated, status)] = live.execute(
        """select exists (from censuses where is_simulated) or exists (from scenario where is_simulated),
            (select arg_max(status, load_id) from quality.loads where status != 'failed')"""
    ).fetchall()
    cautions = [language.say("SIMULATED DATA")] if is_simulated else []
    return cautions + ([language.say("NOT FOR PUBLICATION: checks failed in this load")] if status == "forced" else [])


def _notes(live: duckdb.DuckDBPyConnection, language: Language) -> list[str]:
    [(day, uses_the_un, warning_count)] = live.execute(
        """with latest as (from quality.loads where status != 'failed' order by load_id desc limit 1)
           select started_at, exists (from scenario where 'un' in (life_table_id, fertility_id, assumptions_from)),
               (select count(*) from quality.checks semi join latest using (load_id) where status = 'failed')
           from latest"""
    ).fetchall()
    notes = [
        language.say(
            "Counts are whole people, rounded so that every total is the sum of its parts, across ages, sexes and "
            "areas. "
            "None is more than two people from the unrounded figure."
        ),
        language.say(
            "The rest of an area is what its listed parts leave. It is negative where the source's parts exceed "
            "their total."
        ),
        language.say("Two dots stand for a figure that is not available."),
        language.say("Made with popledger {version}, from its load of {day:date}.", version=__version__, day=day),
    ]
    if warning_count:
        notes.append(
            language.say_counted(
                "That load drew {count:,} warning: see its report.",
                "That load drew {count:,} warnings: see its report.",
                warning_count,
            )
        )
    return notes + ([language.gettext(UN_NOTICE)] if uses_the_un else [])
