"""A data folder's popledger.yml."""

import csv
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import field, fields
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Annotated, Any

import yaml
from pydantic import (
    AfterValidator,
    ConfigDict,
    Field,
    NonNegativeInt,
    PositiveInt,
    TypeAdapter,
    ValidationError,
    ValidationInfo,
)
from pydantic.dataclasses import dataclass

from popledger.errors import InputError, did_you_mean
from popledger.intake.discovery import SETTINGS_FILE
from popledger.intake.spec.regression_settings import Regression
from popledger.intake.spec.tables import SUPPLIED
from popledger.intake.spec.validation import OneOrSeveral, Section, chosen, explained, one_of
from popledger.project import DBT_PROJECT
from popledger.typed_text import decode_typed

with (DBT_PROJECT / "seeds" / "methods" / "default_settings.csv").open(encoding="utf-8") as _seed:
    DEFINITIONS = {row["setting"]: row for row in csv.DictReader(_seed)}
# These sections switch their subject on by their name alone, as `estimates: {}` does. Each then has this value.
SWITCHES = {"base": "adjusted", "estimates": "true"}
SECRETS = {"mobility.privacy_key"}
_ALL_COLUMNS = list(dict.fromkeys(column for table in SUPPLIED.values() for column in table.columns))


def _column(name: str, info: ValidationInfo) -> str:
    """The context is the table that the entry names, if any."""
    return chosen(name, info.context.columns if info.context else _ALL_COLUMNS)


def _encoding(name: str) -> str:
    try:
        " ".encode(name)
    except (ValueError, LookupError):
        raise ValueError(f"is {name!r}; expected an encoding, such as cp1256.") from None
    return name


def _time_format(text: str) -> str:
    fields = re.findall("%.", text)
    is_known = re.fullmatch(r"(%[YymbBdHIMSfpz]|[\w /:.,+-])+", text, re.ASCII) and len(fields) == len(set(fields))
    has_date = all(re.search(part, text) for part in ("%[Yy]", "%[mbB]", "%d"))
    if text == "unix" or (is_known and has_date and ("%I" in text) == ("%p" in text)):
        return text
    raise ValueError(
        f"is {text!r}; expected `unix`, or a date and a time such as %d/%m/%y %H:%M:%S.%f %z. "
        "A month's name is %b, and an hour to 12 is %I with %p."
    )


def _cell_range(text: str) -> str:
    """Return it in capitals, without Excel's dollar signs."""
    plain = text.upper().replace("$", "").replace(" ", "")
    if corners := re.fullmatch(r"([A-Z]{1,3})([1-9][0-9]{0,8}):([A-Z]{1,3})([1-9][0-9]{0,8})", plain):
        left, top, right, bottom = corners.groups()
        if (len(left), left) <= (len(right), right) and int(top) <= int(bottom):
            return plain
    raise ValueError(f"is {text!r}; expected the top left and bottom right cells, as in A5:K100.")


_Column = Annotated[str, AfterValidator(_column)]
_Positive = Annotated[float, Field(gt=0, lt=1e12)]


@dataclass(frozen=True, config=ConfigDict(extra="forbid"))
class FileSettings:
    """How to read one file. docs/your-data.md describes each field."""

    table: Annotated[str, one_of(*SUPPLIED)] | None = None
    ignore: bool = False
    sheet: OneOrSeveral[str] = field(default_factory=list)
    range: Annotated[str, AfterValidator(_cell_range)] | None = None
    header_row: NonNegativeInt | None = None
    header_rows: OneOrSeveral[PositiveInt] = field(default_factory=list)
    columns: Section[dict[_Column, OneOrSeveral[str]]] = field(default_factory=dict)
    constants: Section[dict[_Column, str]] = field(default_factory=dict)
    codes: Section[dict[str, Section[dict[str, str]]]] = field(default_factory=dict)
    where: Section[dict[str, OneOrSeveral[str]]] = field(default_factory=dict)
    leave_out: OneOrSeveral[str] = field(default_factory=list)
    parent: str | None = None
    value: _Column | None = None
    scale: _Positive | None = None
    decimal_mark: Annotated[str, one_of(".", ",")] | None = None
    date_order: Annotated[str, one_of("day_first", "month_first")] | None = None
    encoding: Annotated[str, AfterValidator(_encoding)] | None = None
    missing: Section[dict[str, OneOrSeveral[str]]] = field(default_factory=dict)
    subgroups: OneOrSeveral[str] = field(default_factory=list)
    head_subgroups: OneOrSeveral[str] = field(default_factory=list)
    regressions: Section[dict[str, Regression]] = field(default_factory=dict)
    time_format: OneOrSeveral[Annotated[str, AfterValidator(_time_format)]] = field(default_factory=list)
    control_records: OneOrSeveral[str] = field(default_factory=list)

    def refuse_those_of_records(self, name: str) -> None:
        """Call this for a file that is a table of counts or rates."""
        for key in ("missing", "subgroups", "head_subgroups", "regressions"):
            if getattr(self, key):
                raise InputError(f"{SETTINGS_FILE}: `{key}` is for person records; set `table: microdata` for {name}.")
        for key in ("time_format", "control_records"):
            if getattr(self, key):
                raise InputError(f"{SETTINGS_FILE}: `{key}` is for call records; set `table: cdr_events` for {name}.")
        try:
            for column in self.codes:
                chosen(column, _ALL_COLUMNS)
        except ValueError as error:
            raise InputError(f"{SETTINGS_FILE}: files, {name}, codes {error}") from None


@dataclass(frozen=True, config=ConfigDict(extra="forbid"))
class SparkSettings:
    """The section `spark`, which docs/spark.md describes. It may hold secrets, so it never reaches the warehouse."""

    master: str = "local[*]"
    storage: str | None = None
    events: OneOrSeveral[str] = field(default_factory=list)
    timeout_seconds: _Positive = 60
    config: Section[dict[str, str]] = field(default_factory=dict)


@dataclass(frozen=True)
class Settings:
    """What the user set. The models fill in the defaults of `values`."""

    values: dict[str, str] = field(default_factory=dict)
    files: dict[str, dict[str, Any]] = field(default_factory=dict)
    spark: SparkSettings = field(default_factory=SparkSettings)

    @property
    def open_values(self) -> dict[str, str]:
        """Return those that the warehouse file may hold."""
        return {name: value for name, value in self.values.items() if name not in SECRETS}

    def value(self, name: str) -> str:
        return self.values.get(name, DEFINITIONS[name]["value"])

    def patterns_of(self, name: str) -> list[str]:
        """Return the entries of `files` that name a file, by its path, its name or its folder."""
        spellings = set(map(_comparable, [name, name.rpartition("/")[2], name.partition("/")[0]]))
        return [
            pattern
            for pattern in self.files
            if any(each == (key := _comparable(pattern).rstrip("/")) or fnmatchcase(each, key) for each in spellings)
        ]

    def of_file(self, name: str) -> FileSettings:
        """Later entries add to earlier ones, and override them."""
        merged: dict[str, Any] = {}
        for pattern in self.patterns_of(name):
            for key, value in self.files[pattern].items():
                merged[key] = merged.get(key, {}) | value if isinstance(value, dict) else value
        return FileSettings(**merged)


def _comparable(file_name: str) -> str:
    """macOS saves an accent apart from its letter."""
    return unicodedata.normalize("NFC", file_name.casefold())


class _Loader(yaml.BaseLoader):
    """Keeps every value as the text that was typed, so that `NO` stays a country and `01` a code."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> Any:
        names = [key.value for key, _ in node.value]
        for key, _ in node.value:
            if names.count(key.value) > 1:
                raise yaml.MarkedYAMLError(problem=f"{key.value} is given twice", problem_mark=key.start_mark)
        return super().construct_mapping(node, deep)


def read_settings(folder: Path) -> Settings:
    settings, faults = examine_settings(folder)
    if faults:
        raise InputError("\n".join(faults))
    return settings


def examine_settings(folder: Path) -> tuple[Settings, list[str]]:
    """Return the sound settings, and what is wrong with the others. The files of a wrong entry are ignored."""
    document, faults = _document(folder / SETTINGS_FILE), []

    def validated(kind: Any, section: Any, place: str, context: Any = None) -> Any:
        try:
            return TypeAdapter(kind).validate_python(section or {}, context=context)
        except ValidationError as error:
            known = _names(SparkSettings) if kind is SparkSettings else _names(FileSettings) + _names(Regression)
            faults.extend(explained(error, place, known))
            return None

    files: dict[str, dict[str, Any]] = {}
    for name, entry in (validated(dict[str, Any], document.pop("files", {}), "files") or {}).items():
        table = SUPPLIED.get(str(entry.get("table"))) if isinstance(entry, dict) else None
        own = validated(FileSettings, entry, f"files, {name}", table)
        files[name] = {key: getattr(own, key) for key in entry} if own else {"ignore": True}
    spark = validated(SparkSettings, document.pop("spark", {}), "spark") or SparkSettings()
    values = {}
    for name, value in _flattened(document):
        if value in ("", "null", "~"):
            continue
        if fault := _fault_of(name, value):
            faults.append(fault)
        else:
            values[name] = value
    return Settings(values, files, spark), [f"{SETTINGS_FILE}: {fault}" for fault in faults]


def _document(path: Path) -> dict[str, Any]:
    try:
        document = yaml.load(decode_typed(path.read_bytes()), _Loader) if path.is_file() else {}
    except (yaml.YAMLError, RecursionError) as error:
        mark = getattr(error, "problem_mark", None)
        place = f", line {mark.line + 1}" if mark else ""
        raise InputError(f"{SETTINGS_FILE}{place}: not valid YAML ({getattr(error, 'problem', error)}).") from None
    if document and not isinstance(document, dict):
        raise InputError(f"{SETTINGS_FILE}: the file should hold lines of the form `name: value`.")
    return document or {}


def _names(kind: Any) -> list[str]:
    return [each.name for each in fields(kind)]


def _flattened(section: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    for name, value in section.items():
        if not prefix and name in SWITCHES and not value:
            yield name, SWITCHES[name]
        elif isinstance(value, dict) and not prefix:
            yield from _flattened(value, f"{name}.")
        else:
            yield prefix + name, ", ".join(map(str, value)) if isinstance(value, list) else str(value)


def _fault_of(name: str, value: str) -> str | None:
    if name not in DEFINITIONS:
        short = name.rpartition(".")[2]
        in_section = [known for known in DEFINITIONS if known.endswith(f".{short}")]
        hint = f" Did you mean {in_section[0]}?" if in_section else did_you_mean(name, DEFINITIONS)
        if {short, name.partition(".")[0]} & set(_names(FileSettings)):
            hint = " Settings for a file go under `files:` and its name."
        return f"there is no setting {name}.{hint or did_you_mean(name.partition('.')[0], ['files', 'spark'])}"
    if not re.fullmatch(DEFINITIONS[name]["pattern"], value):
        return f"{name} is {'not sound' if name in SECRETS else repr(value)}; expected {DEFINITIONS[name]['allowed']}."
    return None
