"""Makes files ready for an engine by taking them out of their zips."""

import shutil
import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from popledger.call_records.lines import BLOCK_BYTES
from popledger.errors import InputError
from popledger.intake.events.files import ZIP_ERRORS
from popledger.intake.events.layout import EventFile


@contextmanager
def unpacked(files: list[EventFile], scratch: Path) -> Iterator[list[EventFile]]:
    """Yield the files in their order, those in zips as copies under `scratch`, which are removed afterwards."""
    scratch.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=scratch) as folder:
        yield [
            _extract_from_zip(file, Path(folder) / str(at)) if file.member else file for at, file in enumerate(files)
        ]


def _extract_from_zip(file: EventFile, target: Path) -> EventFile:
    target = target.with_suffix(".gz" if file.layout.is_gzipped else "").resolve()
    try:
        with zipfile.ZipFile(file.path) as archive, archive.open(str(file.member)) as part, target.open("wb") as copy:
            shutil.copyfileobj(part, copy, BLOCK_BYTES)
    except ZIP_ERRORS:
        raise InputError(f"{file.title}: the compressed file is damaged or cut short.") from None
    return replace(file, path=str(target))
