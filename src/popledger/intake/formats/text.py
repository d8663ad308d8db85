"""Text in any usual encoding, as UTF-8."""

import codecs
import re

from popledger.errors import InputError

MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
# Some UTF-8 among the rest, or whole words of high bytes, as in Cyrillic, Arabic and East Asian code pages.
_NOT_WESTERN = re.compile(rb"[\xc3\xc5][\x80-\x9f\xa1-\xbf]|\xe2\x80[\x80-\xbf]|[\x80-\x9f\xa1-\xff]{4}")
SETTING = "set `encoding` for this file in popledger.yml"


def encoding_of(content: bytes, declared: str | None) -> str:
    return next((marked for mark, marked in MARKS if content.startswith(mark)), declared) or _unmarked(content)


def decode(content: bytes, name: str, encoding: str | None, notes: list[str]) -> bytes:
    encoding = encoding_of(content, encoding)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        if encoding != "utf-8" or _NOT_WESTERN.search(content):
            line = content.count(b"\n", 0, error.start) + 1
            raise InputError(
                f"{name}, row {line}: not valid {encoding} text. Save it as UTF-8, or {SETTING}."
            ) from None
        notes.append(f"{name} is not UTF-8, and was read as Windows-1252. If its accents look wrong, {SETTING}.")
        return decode(content, name, "cp1252", notes)
    if "\x00" in text.rstrip("\x00"):
        raise InputError(f"{name} is not a text file, a workbook or Parquet. Save it as one of these.")
    return text.rstrip("\x00").encode()


def _unmarked(content: bytes) -> str:
    """In UTF-16, every other byte of a digit or a Latin letter is zero."""
    start = content[:2000]
    if start[1::2].count(0) > len(start) / 4:
        return "utf-16-le"
    return "utf-16-be" if start[0::2].count(0) > len(start) / 4 else "utf-8"
