"""Renews the catalogues from the messages in the code, the templates, the models and the subjects' files.

A message whose figures have names is translated before it is filled in. One whose figures have none is of a sentence
that is stored in English, and is retold: see popledger/language/retelling.py.
"""

import ast
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import jinja2
import yaml
from babel.messages.catalog import Catalog
from babel.messages.pofile import read_po, write_po

from popledger.intake.spec.tables import TABLES
from popledger.language.language import CATALOGUES, OWN_NAMES
from popledger.reference import UN_NOTICE
from popledger.report.page import script_messages
from popledger.report.words import in_english, known_words
from popledger.subjects import SUBJECTS

ROOT = Path(__file__).parents[1]
PACKAGE = ROOT / "src" / "popledger"
LANGUAGES = ["es", "fr", "pt"]
# A message, or its singular and plural; and the file that has it.
Found = Iterator[tuple[str | tuple[str, str], Path]]

# All the prose of these files can reach the report. In the others only notes can.
PROSE_FILES = [
    *("errors.py", "load/run.py", "report/changes.py", "quality/input_checks.py", "quality/judge.py"),
    *("quality/usual_ranges.py", "intake/summary.py", "intake/tidy/implied.py", "intake/tidy/suspects.py"),
    *("intake/areas/hierarchy.py", "intake/areas/overlap.py", "model_bodies/base/smoother_choice.py"),
    *("model_bodies/base/steps.py", "intake/tidy/rates.py", "intake/microdata/tabulation.py"),
    *("intake/formats/text.py", "intake/formats/shapefile_text.py"),
]
# Models whose columns hold sentences that the report shows.
PROSE_MODELS = [
    "../marts/base/fct_base_steps.sql",
    "ledger/*.sql",
    "base/int_base__areas.sql",
    "base/int_base__growth.sql",
    "projection/*first_census.sql",
]
LOOKS_LIKE_SQL = re.compile(
    r"\bselect\b|\bpartition by\b|^\s*when '|\bage_start [<>]|\bis not null\b"
    r"|^measure = |source_row|union all| as (value|measure)$"
)


def all_messages() -> dict[str | tuple[str, str], list[str]]:
    """Return each message, with the files that have it."""
    messages: dict[str | tuple[str, str], list[str]] = {}
    for source in (_of_python, _of_templates, _of_models, _of_subjects, _of_printed_tables, _of_labels):
        for message, path in source():
            if isinstance(message, tuple) or _has_words(message):
                messages.setdefault(message, []).append(path.resolve().relative_to(ROOT.resolve()).as_posix())
    plural_forms = {form for message in messages if isinstance(message, tuple) for form in message}
    return {message: sorted(set(paths)) for message, paths in messages.items() if message not in plural_forms}


def _has_words(message: str) -> bool:
    """French also puts a space before a colon, a semicolon and a percent sign."""
    own_text, has_names = re.sub(r"{.*?}", "", message), bool(re.search(r"{[a-z]", message))
    return bool(re.search("[A-Za-z]", own_text) or message == "; " or (has_names and re.search("[%:]", own_text)))


def _of_python() -> Found:
    for path in sorted(PACKAGE.rglob("*.py")):
        tree = ast.parse(source := path.read_text(encoding="utf-8"))
        for call in (node for node in ast.walk(tree) if isinstance(node, ast.Call)):
            name, texts = ast.unparse(call.func).rpartition(".")[2], [_template(each) for each in call.args]
            is_progress = ast.unparse(call.func) == "say" and "progress import" in source
            if name in ("say", "gettext") and texts and texts[0] and not is_progress:
                yield texts[0], path
            elif name == "say_counted" and texts[0] and texts[1]:
                yield (texts[0], texts[1]), path
        is_prose = path.relative_to(PACKAGE).as_posix() in PROSE_FILES
        for part in [tree] if is_prose else _about_notes(tree):
            yield from ((message, path) for message in _prose_of(part))


def _about_notes(tree: ast.AST) -> Iterator[ast.AST]:
    """Yield the statements that add to some notes, and the functions that word a note or the verdict."""
    for node in ast.walk(tree):
        is_statement = isinstance(node, ast.Expr | ast.AugAssign | ast.Assign)
        adds_a_note = is_statement and re.match(r"[\w.]*notes(\.\w+\(| [+|]?=)", ast.unparse(node))
        name = node.name if isinstance(node, ast.FunctionDef) else ""
        if adds_a_note or re.match(r"_?notes?_o[fn]_|verdict$|described$|_left_out$", name):
            yield node


def _prose_of(node: ast.AST) -> Iterator[str | tuple[str, str]]:
    is_docstring = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
    if is_docstring or isinstance(node, ast.Raise) or ast.unparse(node).startswith(("say(", "faults.append(", "re.")):
        return
    if isinstance(node, ast.Call) and ast.unparse(node.func) == "counted" and (noun := _template(node.args[1])):
        yield f"{{:,}} {noun}", f"{{:,}} {noun}s"
        return
    if (text := _template(node)) is not None:
        if " " in text.strip() and not LOOKS_LIKE_SQL.search(text):
            yield _as_retold(text)
        parts = node.values if isinstance(node, ast.JoinedStr) else []
        children = [part.value for part in parts if isinstance(part, ast.FormattedValue)]
    else:
        children = list(ast.iter_child_nodes(node))
    for child in children:
        yield from _prose_of(child)


def _template(node: ast.AST) -> str | None:
    """Return a string, or an f-string with `{}` for each figure. The format of a number is kept."""
    if isinstance(node, ast.Constant):
        return node.value if isinstance(node.value, str) else None
    if isinstance(node, ast.FormattedValue):
        kind = _template(node.format_spec) if node.format_spec else ""
        return f"{{:{kind}}}" if re.fullmatch(r",|,?\.\df", kind or "") else "{}"
    return "".join(_template(part) or "" for part in node.values) if isinstance(node, ast.JoinedStr) else None


def _as_retold(text: str) -> str:
    """Return a part of a sentence without what joins it to the part before. Figures that touch are one."""
    return re.sub(r"({})+", "{}", text.lstrip(",;. ").rstrip(",: "))


def _of_templates() -> Found:
    for path in sorted(PACKAGE.rglob("templates/*.html")):
        yield from ((message, path) for message in _said_in_jinja(path))
    yield from ((message, PACKAGE / "report/templates") for message in script_messages())


def _said_in_jinja(path: Path) -> Iterator[str | tuple[str, str]]:
    for call in jinja2.Environment().parse(path.read_text(encoding="utf-8")).find_all(jinja2.nodes.Call):
        name, texts = getattr(call.node, "name", ""), [getattr(each, "value", None) for each in call.args]
        if name == "say" and texts[0]:
            yield texts[0]
        elif name == "say_counted":
            yield texts[0], texts[1]


def _of_models() -> Found:
    models = ROOT / "models" / "intermediate"
    for path in [*sorted(models.glob("findings/*.sql")), ROOT / "macros" / "findings.sql"]:
        yield from ((message, path) for message in _said_in_jinja(path))
    for path in sorted(path for pattern in PROSE_MODELS for path in models.glob(pattern)):
        sql = re.sub(r"{#.*?#}|{%.*?%}", "", path.read_text(encoding="utf-8"), flags=re.DOTALL)
        yield from ((message, path) for message in _prose_of_sql(re.sub(r"{{.*?}}", "{}", sql, flags=re.DOTALL)))


def _prose_of_sql(sql: str) -> Iterator[str]:
    """Yield the headings in double quotes, and the texts that have a space or a capital."""
    for comment, heading, text in re.findall(r"""(--[^\n]*)|"([^"]*)"|'((?:[^']|'')*)'""", sql):
        if heading and not comment:
            yield heading.removeprefix("apart: ")
        elif re.search(r"[A-Za-z%,] +[A-Za-z{\d%]|} [a-z]|^[A-Z][a-z]+$", text) and not re.match(
            "%[a-z]|.*[a-z]%$", text
        ):
            yield _as_retold(text.replace("''", "'"))


def _of_subjects() -> Found:
    texts = ["title", "reading", "caveat", "fitted_name", "label", "expected", "advice"]
    for subject in SUBJECTS.values():
        path = PACKAGE / "subjects" / subject.name
        yield subject.section, path
        for kind in ("charts", "tables", "checks", "input_checks", "notes"):
            for entry in subject.entries(kind):
                found = [*(entry[key] for key in texts if key in entry), *entry.get("axes", [])]
                found += [entry["says"].replace(" {un_notice}", " {}")] if "says" in entry else []
                found += _prose_of_sql(entry.get("sql") or entry["query"])
                found += [
                    in_english(entry[role])
                    for role in ("x", "y", "series", "lower", "upper", "fitted", "choice")
                    if role in entry
                ]
                yield from ((message, path) for message in found)
    for table in TABLES.values():
        path = PACKAGE / "subjects" / table.subject
        yield from ((column.about, path) for column in table.columns.values() if column.min is not None)
        yield from ((text, path) for usual in table.usual for text in (usual.low, usual.high))


def _of_printed_tables() -> Found:
    for path, keys in (
        (PACKAGE / "publication/tables.yml", ["title", "stub", "unit", "date", "source"]),
        (PACKAGE / "report/headlines.yml", ["label", "figure", "detail"]),
    ):
        for entry in _read(path):
            found = [*(entry[key] for key in keys), *entry.get("notes", [])]
            found += _prose_of_sql(entry["sql"] + entry.get("notes_from", ""))
            yield from ((message, path) for message in found)


def _of_labels() -> Found:
    path = PACKAGE / "language" / "labels.yml"
    labels = _read(path)
    yield from ((message, path) for message in [*labels["words"], *map(in_english, labels["identifiers"])])
    yield from ((message, path) for message in [*OWN_NAMES, UN_NOTICE])
    yield from ((message, PACKAGE / "report/words.yml") for message in known_words().values())


def _read(path: Path) -> Any:
    return yaml.safe_load(path.read_text(encoding="utf-8"))


def renew(language: str, messages: dict[str | tuple[str, str], list[str]]) -> None:
    """Keep the translations of the messages that are still there, and add the new ones untranslated."""
    path = CATALOGUES / f"{language}.po"
    with path.open("rb") as file:
        old = read_po(file)
    header = {name: getattr(old, name) for name in ("header_comment", "creation_date", "revision_date")}
    new = Catalog(locale=language, project="popledger", version="", fuzzy=False, **header)
    new.last_translator = new.language_team = new.msgid_bugs_address = "popledger"
    for message, paths in messages.items():
        known = old.get(message if isinstance(message, str) else message[0])
        new.add(message, known.string if known else None, [(paths[0], None)]).flags.clear()
    with path.open("wb") as file:
        write_po(file, new, width=0, include_lineno=False)


if __name__ == "__main__":
    found = all_messages()
    for each in LANGUAGES:
        renew(each, found)
