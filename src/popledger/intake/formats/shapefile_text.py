"""The encoding of a shapefile's names: from its .cpg file, the language byte of its .dbf, or its own letters."""

import codecs
import re
from pathlib import Path

from popledger.code_pages import WESTERN, guess_code_page, is_utf_8
from popledger.intake.formats.text import SETTING, note_of_guess

LANGUAGE_BYTE_AT = 29
# dBase's language drivers by code page. 0x57 is left out: it means only that of whichever Windows wrote the file.
LANGUAGE_BYTES = {
    "cp437": b"\x01\x09\x0b\x0d\x0f\x11\x15\x18\x19\x1b",
    "cp850": b"\x02\x0a\x0e\x10\x12\x14\x16\x1a\x1d\x25\x37",
    "cp852": b"\x1f\x22\x23\x40\x64\x87",
    "cp857": b"\x6b\x88",
    "cp860": b"\x24",
    "cp861": b"\x67",
    "cp863": b"\x1c\x6c",
    "cp865": b"\x08\x17\x66",
    "cp866": b"\x26\x65",
    "cp737": b"\x6a\x86",
    "cp874": b"\x50\x7c",
    "cp932": b"\x13\x7b",
    "cp936": b"\x4d\x7a",
    "cp949": b"\x4e\x79",
    "cp950": b"\x4f\x78",
    "cp1250": b"\xc8",
    "cp1251": b"\xc9",
    "cp1252": b"\x03\x58\x59",
    "cp1253": b"\xcb",
    "cp1254": b"\xca",
    "cp1255": b"\x7d",
    "cp1256": b"\x7e",
    "cp1257": b"\xcc",
}


def shapefile_encoding(path: Path, texts: list[bytes], name: str, notes: list[str]) -> str:
    """Return the first encoding that the file declares and its texts fit, or else the likeliest, with a note."""
    accented = [text for text in texts if not text.isascii()]
    # Programs write UTF-8 whatever the file declares, and cut a long name even within a letter.
    if 2 * (valid_count := sum(map(is_utf_8, accented))) > len(accented) or not accented:
        if valid_count < len(accented):
            notes.append(f"{name}: some of its names are not valid UTF-8, and lose a letter.")
        return "utf-8"
    beside = {each.suffix.lower(): each for each in path.parent.iterdir() if each.stem == path.stem}
    stated = beside[".cpg"].read_bytes().decode("ascii", "ignore").strip() if ".cpg" in beside else ""
    if (encoding := _codec_called(stated)) and _fits(accented, encoding):
        return encoding
    if stated:
        notes.append(f"{name}: its .cpg file says {stated[:40]!r}, which does not read its names.")
    with beside[".dbf"].open("rb") as file:
        language = file.read(LANGUAGE_BYTE_AT + 1)[LANGUAGE_BYTE_AT]
    for encoding, languages in LANGUAGE_BYTES.items():
        if language in languages and _fits(accented, encoding):
            return encoding
    if guessed := guess_code_page(b"\n".join(accented)):
        notes.append(note_of_guess(name, guessed))
        return guessed
    notes.append(f"{name}: nothing shows the encoding of its names, which may be garbled. If so, {SETTING}.")
    return WESTERN


def _codec_called(stated: str) -> str | None:
    """Return the codec of a .cpg file's text, such as `1252`, `OEM 850`, `ANSI 1251`, `88592` or `Big5`."""
    if part := re.fullmatch(r"(?i)(?:ISO)?[ _-]?8859[ _-]?(\d+)", stated):
        stated = f"iso8859-{part[1]}"
    elif number := re.fullmatch(r"(?i)(?:OEM|ANSI|CP|Windows)?[ _-]?(\d+)", stated):
        stated = f"cp{number[1]}"
    try:
        b"A".decode(stated, "ignore")  # codecs such as hex are not of text
        return codecs.lookup(stated).name
    except (LookupError, ValueError):
        return None


def _fits(texts: list[bytes], encoding: str) -> bool:
    """Whether the texts are valid in it, but for a last letter that a field's width has cut."""
    try:
        for text in texts:
            codecs.getincrementaldecoder(encoding)().decode(text, final=encoding == "utf-8")
    except UnicodeError:
        return False
    return True
