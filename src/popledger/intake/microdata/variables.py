"""Which variable plays which part, and what its codes mean."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from popledger.code_pages import guess_code_page, is_utf_8
from popledger.errors import InputError, did_you_mean
from popledger.intake.formats.sheet import cleaned
from popledger.intake.formats.text import SETTING
from popledger.intake.microdata.sources import Source
from popledger.intake.spec.column_names import key_of, level_of, names_in
from popledger.intake.spec.settings import FileSettings
from popledger.intake.spec.tables import RECORDS
from popledger.intake.values.cells import CellError, fold, text_of
from popledger.intake.values.numbers import NO_VALUE

COLUMNS = RECORDS["microdata"].columns
MOST_EXACT_DIGITS = 15  # that a float holds
_NUMBER = r"-?\d+(?:\.\d+)?"


def is_heading(heading: str, settings: FileSettings) -> bool:
    mapped = {key_of(name) for names in settings.columns.values() for name in names}
    return (
        key_of(heading) in mapped or bool(level_of(heading)) or any(_rank_as_name_of(role, heading) for role in COLUMNS)
    )


def find_variable(source: Source, wanted: str) -> str:
    for same in (str, fold):
        found = [variable for variable in source.variables if same(variable) == same(wanted)]
        if len(found) > 1:
            raise InputError(f"{source.name}: two variables are called {wanted}. Remove one.")
        if found:
            return found[0]
    hint = did_you_mean(wanted, source.variables)
    raise InputError(f"{source.name}: popledger.yml names a variable {wanted!r}, which it does not have.{hint}")


def assign_roles(source: Source, settings: FileSettings) -> dict[str, list[str]]:
    """Return the variables of each column of `microdata`: those that the settings name, else those of its names."""
    roles = {role: [find_variable(source, name) for name in names] for role, names in settings.columns.items()}
    free = [variable for variable in source.variables if not any(variable in names for names in roles.values())]
    for role in (role for role in COLUMNS if role not in roles and role not in settings.constants):
        named = sorted((each for each in free if _rank_as_name_of(role, each)), key=partial(_rank_as_name_of, role))
        roles[role] = [find_variable(source, variable) for variable in named[:1]]
        # Variables such as region and district are the levels, unless one is called area_id itself.
        if role == "area_id" and not (named and _rank_as_name_of(role, named[0]) == 1):
            levels = {level_of(variable): variable for variable in reversed(free) if level_of(variable)}
            roles[role] = [variable for variable in free if variable in levels.values()] or roles[role]
    return {role: variables for role, variables in roles.items() if variables}


@dataclass
class Batch:
    """Some records of a file, which can give any variable with its codes translated."""

    source: Source
    settings: FileSettings
    rows: pa.Table
    row_numbers: Any

    def decoded(
        self, variable: str, role: str, parse: Callable[[str, str], Any], kind: Any = None, among: pa.Array = None
    ) -> pa.Array:
        """Return what `parse` makes of each record's meaning and code. It is null if missing, or not `among` these."""
        meaning_of = self._meanings(variable, role)
        column = self.rows[variable].combine_chunks()
        if among is not None:
            column = pc.if_else(
                among, column.dictionary_decode() if pa.types.is_dictionary(column.type) else column, None
            )
        encoded = column if pa.types.is_dictionary(column.type) else column.dictionary_encode()
        values = []
        for at, code in enumerate(self._as_text(encoded, variable)):
            meaning = meaning_of(code)
            try:
                values.append(None if meaning is None else parse(meaning, code))
            except CellError as error:
                if (row := pc.index(encoded.indices, at).as_py()) >= 0:
                    raise self.fault(row, variable, f"{str(meaning)[:80]!r} {error}") from None
                values.append(None)
        return pa.array(values, kind or pa.string()).take(encoded.indices)

    def fault(self, row: int, variable: str, reason: str) -> InputError:
        return InputError(f"{self.source.name}, row {self.row_numbers[row]}, column {variable}: {reason}.")

    def settings_of(self, variable: str, role: str, section: str) -> list[Any]:
        """Return the entries under `codes` or `missing` that name the variable or its role."""
        entries = getattr(self.settings, section).items()
        return [entry for name, entry in entries if fold(name) == fold(variable) or name == role]

    def _as_text(self, encoded: pa.DictionaryArray, variable: str) -> list[str]:
        """Return the distinct values as text. An accent may first come long after the encoding was told."""
        values = encoded.dictionary.to_pylist()
        others = [value for value in values if isinstance(value, bytes) and not is_utf_8(value)]
        code_page = guess_code_page(b" ".join(others)) if others else "utf-8"
        if code_page is None:
            row = pc.index(encoded.indices, values.index(others[0])).as_py()
            raise self.fault(row, variable, f"not valid utf-8 text. Save it as UTF-8, or {SETTING}")
        texts = (v.decode("utf-8" if is_utf_8(v) else code_page) if isinstance(v, bytes) else v for v in values)
        return [text_of(cleaned(text)) for text in texts]

    def _meanings(self, variable: str, role: str) -> Callable[[str], str | None]:
        labels = {plain_code(code): label for code, label in self.source.labels.get(variable, {}).items()}
        missing = [code for entry in self.settings_of(variable, role, "missing") for code in entry]
        codes = {
            code: meaning for entry in self.settings_of(variable, role, "codes") for code, meaning in entry.items()
        }

        def meaning_of(code: str) -> str | None:
            label = text_of(labels.get(plain_code(code)) or code)
            if _matching(missing, code, label) is not None:
                return None
            if (key := _matching(codes, code, label)) is not None:
                return str(codes[key])
            # `None` is an answer, as to a question on schooling.
            return None if label.lower() in {*NO_VALUE, "#n/a"} else label

        return meaning_of


def _rank_as_name_of(role: str, heading: str) -> int:
    """Return the rank of a heading among the names of a column, from 1, or 0 if it is none of them."""
    names = names_in(RECORDS["microdata"], role)
    return names.index(key_of(heading)) + 1 if key_of(heading) in names else 0


def plain_code(code: str) -> str:
    """Return a code as it is compared: folded, and without zeros before it or `.0` after."""
    return (
        text_of(float(code)) if re.fullmatch(_NUMBER, code) and len(code) <= MOST_EXACT_DIGITS else fold(code) or code
    )


def _matching(keys: Iterable[str], code: str, label: str) -> str | None:
    """Return the key that is this code or its label, or else a range such as `97-99` that holds the code."""
    same = {plain_code(code), plain_code(label)}
    ranges = {key: re.fullmatch(f"({_NUMBER}) ?(?:-|to) ?({_NUMBER})", key) for key in keys}
    holding = (
        key
        for key, ends in ranges.items()
        if ends and re.fullmatch(_NUMBER, code) and float(ends[1]) <= float(code) <= float(ends[2])
    )
    return next((key for key in ranges if plain_code(key) in same), next(holding, None))
