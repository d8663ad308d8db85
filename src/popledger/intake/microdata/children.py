"""Answers about a woman's children, as numbers. A code's label gives its number: in IPUMS USA, code 01 is none."""

import re

import pyarrow as pa
import pyarrow.compute as pc

from popledger.errors import InputError
from popledger.intake.microdata.variables import Batch, plain_code
from popledger.intake.values import numbers, words
from popledger.intake.values.cells import CellError, fold

# A greater number is a code, such as 99 for no answer.
MOST = {"children_born": 40, "children_surviving": 40, "recent_births": 5}
# Even where half of all women gave birth in a year, so many would not all have by chance.
TOO_MANY_TO_ALL_GIVE_BIRTH = 30
REMEDY = "list it under `missing`, or translate it under `codes`"
_NONE = re.compile(r"none|(?:no|zero) (?:live )?(?:child|birth).*|childless")
_NOT_ASKED = re.compile(r"niu\b.*|not in universe|not applicable|inapplicable|iap|suppressed|refused|no answer")
_ONE_NUMBER = re.compile(r"(\d+)(?![\d.,]| ?(?:[-\u2013/]|to|or|à|a) ?\d)")
# Stata labels often repeat the code, as in `2. No`.
_CODE_BEFORE_WORDS = re.compile(r"^\d+\W+(?=[^\W\d])")


def answers(batch: Batch, variable: str, role: str, is_asked: pa.Array, notes: set[str]) -> pa.Array:
    """Return the number of children or births of each woman who `is_asked`, or null where she gave none."""
    labels = batch.source.labels.get(variable, {})
    numbers_by_code = {plain_code(code): _number_in(label, role) for code, label in labels.items()}
    are_codes_numbers = all(number is None or code == str(number) for code, number in numbers_by_code.items())
    translated = {plain_code(code) for codes in batch.settings_of(variable, role, "codes") for code in codes}

    def parse(meaning: str, code: str) -> float | None:
        if _is_no_answer(meaning):
            notes.add(f"the answer {meaning!r} to {variable} is taken as not stated")
            return None
        if meaning == code and not are_codes_numbers and plain_code(code) not in {*translated, *numbers_by_code}:
            raise CellError(code, f"has no label, and the other codes are not numbers of children; {REMEDY}")
        number = _number_in(meaning, role)
        if number is None and plain_code(code) == "0" and are_codes_numbers:
            number = 0  # `none` in another language
        if number is None or number > MOST[role]:
            raise CellError(meaning, f"is no number of children; {REMEDY}")
        if not numbers.is_number(meaning):
            notes.add(f"the answer {meaning!r} to {variable} is taken as {number}")
        return number

    values = batch.decoded(variable, role, parse, pa.float64(), among=is_asked)
    woman_count = pc.sum(is_asked).as_py() or 0
    birth_count = pc.sum(pc.greater(values, 0)).as_py()
    if role == "recent_births" and birth_count == woman_count >= TOO_MANY_TO_ALL_GIVE_BIRTH:
        raise InputError(
            f"{batch.source.name}: by {variable}, every woman of 15 to 49 has just given birth. If its codes mean yes "
            f"and no, translate them in popledger.yml, as in `codes: {{{variable}: {{1: 1, 2: 0}}}}`."
        )
    return values


def _number_in(label: str, role: str) -> int | None:
    """Return the number in a label such as `2 children`, `None` or `Eight or more`. A range has none."""
    answer = fold(_CODE_BEFORE_WORDS.sub("", label))
    flag = words.FLAGS.get(answer) if answer.isalpha() else None
    if flag == "false" or _NONE.fullmatch(answer) or label in numbers.NIL:
        return 0
    if flag or _is_no_answer(label):
        return 1 if flag and role == "recent_births" else None
    if match := _ONE_NUMBER.match(plain_code(label.replace(",", ".")) if numbers.is_number(label) else label):
        return int(match[1])
    spelt = [(at, each) for at, word in enumerate(words.words_of(label)) for each in word.meanings if "number_" in each]
    return int(spelt[0][1].removeprefix("number_")) if [at for at, _ in spelt] == [0] else None


def _is_no_answer(label: str) -> bool:
    answer = fold(_CODE_BEFORE_WORDS.sub("", label))
    is_sign = label.lower() in numbers.NO_FIGURE and answer != "none"
    return is_sign or answer in words.UNKNOWN or _NOT_ASKED.fullmatch(answer) is not None
