"""A zip that holds one table."""

import io
import re
import zipfile
import zlib
from collections.abc import Container, Iterator
from contextlib import contextmanager
from pathlib import PurePosixPath

from popledger.errors import InputError, listed
from popledger.intake.formats import limits

ZIP = b"PK\x03\x04"
_ABOUT_THE_TABLE = re.compile(r"m[eé]ta.?d[ao]|read.?me|licen[cs]e|\bnotes?\b|codebook|^\.", re.IGNORECASE)


@contextmanager
def opened(content: bytes, name: str) -> Iterator[zipfile.ZipFile]:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            size = sum(part.file_size for part in archive.infolist())
            limits.refuse_beyond(limits.MOST_BYTES, size, name, "its decompressed size")
            yield archive
    except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, OSError, ValueError) as error:
        raise InputError(f"{name}: the file is damaged or cut short, or has a password ({error}).") from None


def is_archive(content: bytes, name: str) -> bool:
    """Whether it is a zip, and not a workbook or a document, which are zips too."""
    if not content.startswith(ZIP):
        return False
    with opened(content, name) as archive:
        return not {"[Content_Types].xml", "xl/workbook.xml", "content.xml"} & set(archive.namelist())


def only_table(content: bytes, name: str, suffixes: Container[str], notes: list[str]) -> bytes:
    with opened(content, name) as archive:
        files = {part: PurePosixPath(part) for part in archive.namelist() if not part.endswith("/")}
        tables = [
            part
            for part, path in files.items()
            if path.suffix.lower() in suffixes and not _ABOUT_THE_TABLE.search(path.name)
        ]
        if len(tables) != 1:
            held = f"several tables: {listed(tables)}" if tables else f"no table, only {listed(list(files))}"
            raise InputError(f"{name} is a zip that holds {held}. Unzip it, and keep the files that you need.")
        if others := [part for part in files if part not in tables]:
            notes.append(f"{name}: {tables[0]} is read from it, and not {listed(others)}.")
        return archive.read(tables[0])
