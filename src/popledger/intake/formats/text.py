"""Text in any usual encoding, as UTF-8."""

import codecs

from popledger.code_pages import guess_code_page
from popledger.errors import InputError

MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
START_BYTES = 2000  # enough to tell text from other data, and one kind of text from another
SETTING = "set `encoding` for this file in popledger.yml"


def encoding_of(content: bytes, declared: str | None) -> str:
    return next((marked for mark, marked in MARKS if content.startswith(mark)), declared) or _unmarked(content)


def decode(content: bytes, name: str, declared: str | None, notes: list[str]) -> bytes:
    encoding = encoding_of(content, declared)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        code_page = guess_code_page(content) if encoding == "utf-8" and b"\x00" not in content[:START_BYTES] else None
        if not code_page:
            line = content.count(b"\n", 0, error.start) + 1
            raise InputError(
                f"{name}, row {line}: not valid {encoding} text. Save it as UTF-8, or {SETTING}."
            ) from None
        notes.append(note_of_guess(name, code_page))
        return decode(content, name, code_page, notes)
    if "\x00" in text.rstrip("\x00"):
        raise InputError(f"{name} is not a text file, a workbook or Parquet. Save it as one of these.")
    return text.rstrip("\x00").encode()


def note_of_guess(name: str, code_page: str) -> str:
    known_as = code_page.replace("cp", "Windows-")
    return f"{name} is not UTF-8, and was read as {known_as}. If its letters look wrong, {SETTING}."


def _unmarked(content: bytes) -> str:
    """Return UTF-16 if most of every other byte are zero, as they are in its digits and Latin letters; else UTF-8."""
    start = content[:START_BYTES]
    if start[1::2].count(0) > len(start) / 4:
        return "utf-16-le"
    return "utf-16-be" if start[0::2].count(0) > len(start) / 4 else "utf-8"
