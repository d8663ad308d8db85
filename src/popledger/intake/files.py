"""One file, as rows of the input tables, or else a refusal that says what would make it readable."""

import re
from pathlib import Path

from popledger.intake.candidate import TableFile
from popledger.intake.choice import UnprovedError, read_tables
from popledger.intake.discovery import SETTINGS_FILE
from popledger.intake.formats import read_sheets, stem_and_suffix
from popledger.intake.refusal import (
    TO_FILL_IN,
    BadCellError,
    NotThisTableError,
    RefusedError,
    Remedy,
    UnrecognisedError,
)
from popledger.intake.remedies import as_entry, common_part, merged, stated_in, working_remedies
from popledger.intake.spec.settings import FileSettings
from popledger.intake.tidy.part import Part


def read_file(path: Path, name: str, settings: FileSettings, notes: list[str]) -> list[Part]:
    """`name` is the file's path within the data folder."""
    settings.refuse_those_of_records(name)
    file = TableFile(name, stem_and_suffix(path)[0], read_sheets(path, name, settings.encoding, notes))
    try:
        return read_tables(file, settings, notes)
    except UnprovedError as failure:
        raise _refusal(failure, working_remedies(file, settings, failure.error.remedies)) from None


def _refusal(failure: UnprovedError, remedies: list[Remedy]) -> RefusedError:
    candidate, cause = failure.candidate, str(failure.error)
    name = candidate.file.name
    begins_with_place = re.match(r"row \d+, [^:]+:|row [^:]{1,76}:", cause)
    place = failure.error.source if isinstance(failure.error, BadCellError) else candidate.place
    message = f"{place}{', ' if begins_with_place else ': '}{cause}{'' if cause[-1] in '.?' else '.'}"
    is_unrecognised = isinstance(failure.error, NotThisTableError) and not candidate.is_named
    if is_unrecognised:
        message += (
            " As it stands, neither its name nor its columns are those of an input table; name it after one, "
            f"or give it `table` or `ignore: true` in {SETTINGS_FILE}."
        )
    for remedy in remedies:
        entry = as_entry(name, remedy.settings)
        filling = ", with each ? filled in" if repr(TO_FILL_IN) in entry else ""
        message += f"\n\nIf {remedy.condition}, put this in {SETTINGS_FILE}{filling}:\n{entry.rstrip()}"
    draft = stated_in(candidate.settings, merged(candidate.draft, common_part(remedies)))
    return (UnrecognisedError if is_unrecognised else RefusedError)(message, name, draft, remedies)
