"""From a file's variables to the same few columns for any census: who, where, and whether they have moved."""

import contextlib
from collections import Counter
from dataclasses import dataclass, field
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from popledger.errors import InputError
from popledger.intake.microdata.variables import Batch, plain_code
from popledger.intake.tidy.part import PATH_MARK
from popledger.intake.values import numbers, words
from popledger.intake.values.ages import parse_age
from popledger.intake.values.cells import CellError, fold

# The columns that name an earlier area, and the question that each answers.
QUESTIONS = {"birth_area_id": "birthplace", "previous_area_id": "previous_residence"}
STAYER, INTERNAL, INTERNATIONAL = "stayer", "internal", "international"
PLACES = {"same": STAYER, "elsewhere": INTERNAL, "abroad": INTERNATIONAL}
UNKNOWN_AREA = "Not stated"
# Among so many people, some would still live where they lived before.
ENOUGH_TO_HAVE_STAYERS = 20
# `NA` and `ND` may be the codes of areas, though they also stand for unknown.
LONGEST_AREA_CODE = 3


@dataclass
class People:
    """Decodes the batches of one file."""

    roles: dict[str, list[str]]
    constants: dict[str, str]
    years_ago: int
    notes: set[str] = field(default_factory=set)
    # For each question, how many levels of residence lie above the first that it names.
    skipped_levels: dict[str, int] = field(default_factory=dict)
    unanswered_counts: Counter[str] = field(default_factory=Counter)
    spellings: dict[str, str] = field(default_factory=dict)

    @property
    def questions(self) -> list[str]:
        return [name for role, name in QUESTIONS.items() if role in self.roles] + self.roles.get("has_migrated", [])

    def columns_of(self, batch: Batch) -> dict[str, pa.Array]:
        """Return the decoded columns. `status:<question>` is a migrant's kind; `from:` and `to:` are a move's ends."""
        homes = self._areas(batch, "area_id") or [pa.repeat(self.constants["area_id"], len(batch.rows))]
        columns = {
            "census_id": self._single(batch, "census_id", lambda meaning, _: meaning),
            "area_id": _joined([level.fill_null(UNKNOWN_AREA) for level in homes]),
            "sex": self._single(batch, "sex", lambda meaning, _: words.parse_sex(meaning)).fill_null("unknown"),
            "age": self._single(batch, "age", self._age).fill_null("unknown"),
            "weight": self._weights(batch),
        }
        if columns["census_id"].null_count:
            row = pc.index(columns["census_id"].is_null(), True).as_py()
            raise batch.fault(row, self.roles["census_id"][0], "the census is not stated")
        for role, question in QUESTIONS.items():
            if role in self.roles:
                is_asked = ~(age_starts(columns["age"]).to_numpy(zero_copy_only=False) < self.years_ago)
                for name, values in self._moves(batch, role, homes).items():
                    asked = pc.if_else(is_asked, values, None) if role == "previous_area_id" else values
                    columns[f"{name}:{question}"] = asked
        for variable in self.roles.get("has_migrated", []):
            columns[f"status:{variable}"] = batch.decoded(variable, "has_migrated", _status)
        for question in self.questions:
            self.unanswered_counts[question] += columns[f"status:{question}"].null_count
        if self.questions:
            columns["status:total"] = _any_question([columns[f"status:{question}"] for question in self.questions])
        return columns

    def _single(self, batch: Batch, role: str, parse: Any) -> pa.Array:
        if role in self.roles:
            self.notes |= {f"{each} is not used, as {role} is one variable" for each in self.roles[role][1:]}
            return batch.decoded(self.roles[role][0], role, parse)
        try:
            return pa.repeat(parse(self.constants[role], self.constants[role]), len(batch.rows))
        except CellError as error:
            raise InputError(f"popledger.yml: the {role} of {batch.source.name}, {error.cell!r}, {error}.") from None

    def _age(self, meaning: str, code: str) -> str | None:
        try:
            group = parse_age(meaning)
        except CellError:
            if meaning == code:
                raise
            # A label such as `90 (90+, 1988-2002)` is its code. One such as `Refused` is no age.
            group = parse_age(code) if meaning.startswith(f"{code.lstrip('0')} ") else None
            self.notes |= set() if group else {f"the age {meaning!r} is taken as unknown"}
        return group.label if group else None

    def _weights(self, batch: Batch) -> pa.Array:
        if "weight" not in self.roles:
            weights = pa.repeat(1.0, len(batch.rows))
        else:
            weights = as_numbers(batch, self.roles["weight"][0], "weight")
            if (row := pc.index(pc.invert(pc.greater_equal(weights, 0)).fill_null(True), True).as_py()) >= 0:
                raise batch.fault(row, self.roles["weight"][0], "every record needs a weight that is not negative")
        return pc.multiply(weights, batch.settings.scale or 1.0)

    def _areas(self, batch: Batch, role: str) -> list[pa.Array]:
        def area(meaning: str, _: str) -> str | None:
            if fold(meaning) in ("total", "grand total"):
                raise CellError(meaning, "is no person's area; remove any row of totals")
            if fold(meaning) in words.UNKNOWN and len(meaning) > LONGEST_AREA_CODE:
                return None
            name = plain_code(meaning)
            return name if name in PLACES else self.spellings.setdefault(name, meaning)

        return [batch.decoded(variable, role, area) for variable in self.roles.get(role, [])]

    def _moves(self, batch: Batch, role: str, homes: list[pa.Array]) -> dict[str, pa.Array]:
        levels = self._areas(batch, role)[: len(homes)]
        self.notes |= {f"{each} is not used, as area_id has fewer levels" for each in self.roles[role][len(homes) :]}
        said = pc.coalesce(*(pc.if_else(pc.is_in(level, pa.array(PLACES)), level, None) for level in levels))
        named = pc.if_else(said.is_null(), _joined(levels), None)
        if role not in self.skipped_levels and named.null_count < len(named):
            self.skipped_levels[role] = self._skipped_levels(batch, role, named, homes, len(levels))
        skipped = self.skipped_levels.get(role, 0)
        home = _joined(homes[: skipped + len(levels)] if role in self.skipped_levels else homes)
        is_stayer = pc.coalesce(pc.equal(said, "same"), pc.equal(named, _joined(homes[skipped:][: len(levels)])))
        origin = pc.if_else(home.is_valid(), pc.if_else(is_stayer, home, pc.coalesce(said, named)), None)
        status = pc.if_else(is_stayer, STAYER, pc.if_else(pc.equal(origin, "abroad"), INTERNATIONAL, INTERNAL))
        return {"from": origin, "to": home, "status": status}

    def _skipped_levels(self, batch: Batch, role: str, named: pa.Array, homes: list[pa.Array], depth: int) -> int:
        """Return how many levels of residence lie above that of the question: the choice with the most stayers."""
        choices = range(len(homes) - depth + 1)
        stayers = [pc.sum(pc.equal(named, _joined(homes[at : at + depth]))).as_py() or 0 for at in choices]
        has_word_for_stayers = any("same" in codes.values() for codes in batch.settings.codes.values())
        if not any(stayers) and len(named) - named.null_count >= ENOUGH_TO_HAVE_STAYERS and not has_word_for_stayers:
            raise InputError(
                f"{batch.source.name}: nobody lives in the area that {self.roles[role][0]} names, so its codes or its "
                "level are not those of area_id. Give area_id every level, as in `columns: {area_id: [region, "
                "district]}`, or translate the `codes`, in popledger.yml."
            )
        return stayers.index(max(stayers))


def age_starts(labels: pa.Array) -> pa.Array:
    return pc.struct_field(pc.extract_regex(labels, r"^(?P<start>\d+)"), "start").cast(pa.float64())


def as_numbers(batch: Batch, variable: str, role: str) -> pa.Array:
    """Return each record's label if that is a number, and else its code."""
    settings, column = batch.settings, batch.rows[variable].combine_chunks()
    is_translated = any(batch.settings_of(variable, role, section) for section in ("missing", "codes"))
    if not (is_translated or batch.source.labels.get(variable) or settings.decimal_mark == ","):
        # Much the quickest way, where every cell is a plain number.
        with contextlib.suppress(pa.ArrowException):
            values = column.cast(pa.float64())
            return pc.if_else(pc.is_finite(values), values, None)
    try:
        texts = batch.decoded(variable, role, lambda _, code: code).drop_null().unique().to_pylist()
        mark = settings.decimal_mark or numbers.find_decimal_mark([], texts)
    except CellError as error:
        raise InputError(f"{batch.source.name}, column {variable}: {error.cell!r} {error}.") from None

    def number(meaning: str, code: str) -> float | None:
        return numbers.parse_number(meaning if numbers.is_number(meaning) else code, mark)

    return batch.decoded(variable, role, number, pa.float64())


def _joined(levels: list[pa.Array]) -> pa.Array:
    return pc.binary_join_element_wise(*levels, PATH_MARK) if len(levels) > 1 else levels[0]


def _status(meaning: str, _: str) -> str | None:
    word = plain_code(meaning)
    if word in words.FLAGS:
        return INTERNAL if words.FLAGS[word] == "true" else STAYER
    if word in PLACES or word in words.UNKNOWN:
        return PLACES.get(word)
    raise CellError(meaning, "is not yes, no or abroad; say which under `codes`, or list it under `missing`")


def _any_question(statuses: list[pa.Array]) -> pa.Array:
    """Return each person's status by all questions: international if any says so, else internal if any says so."""
    kinds = (INTERNATIONAL, INTERNAL, STAYER)
    return pc.coalesce(*(pc.if_else(pc.equal(status, kind), kind, None) for kind in kinds for status in statuses))
