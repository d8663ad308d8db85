"""Which of a file's columns are the subscriber, the time and the cell."""

from popledger.errors import InputError, did_you_mean
from popledger.intake.spec.column_names import key_of, names_in
from popledger.intake.spec.settings import FileSettings
from popledger.intake.spec.tables import RECORDS

COLUMNS = RECORDS["cdr_events"].columns
# With one of these, some rows may be the called party's, at the called party's cell.
DIRECTIONS = {"recordtype", "calltype", "eventtype", "cdrtype", "direction", "calldirection", "outgoing", "incoming"}


def is_heading(heading: str) -> bool:
    return any(position_of(role, [heading]) is not None for role in COLUMNS)


def position_of(role: str, headings: list[str]) -> int | None:
    keys = list(map(key_of, headings))
    return next((keys.index(name) for name in names_in(RECORDS["cdr_events"], role) if name in keys), None)


def find_columns(name: str, headings: list[str], settings: FileSettings) -> tuple[tuple[str, tuple[int, ...]], ...]:
    found: dict[str, tuple[int, ...]] = {
        role: (at,) for role in COLUMNS if (at := position_of(role, headings)) is not None
    }
    for role, parts in settings.columns.items():
        if role not in COLUMNS:
            raise InputError(f"{name}: popledger.yml maps {role}, which is no column of cdr_events.")
        found[role] = tuple(_position_in_settings(name, headings, part, f"maps {role} to") for part in parts)
    for role, column in COLUMNS.items():
        if column.is_required and role not in found:
            raise InputError(
                f"{name}: no column is called {', '.join([role, *column.synonyms])}. Name it under `columns` in "
                "popledger.yml, as a list if it has several parts; if the file has no header, set `header_row: 0` and "
                "number its columns from 1."
            )
    if "subscriber_id" not in settings.columns and not settings.where:
        _refuse_either_party(name, headings, found)
    return tuple(found.items())


def find_where(name: str, headings: list[str], settings: FileSettings) -> tuple[tuple[int, tuple[str, ...]], ...]:
    return tuple(
        (_position_in_settings(name, headings, each, "has `where` on"), tuple(kept))
        for each, kept in settings.where.items()
    )


def _position_in_settings(name: str, headings: list[str], wanted: str, what: str) -> int:
    """Return the position of a column that a setting names."""
    keys = list(map(key_of, headings))
    if key_of(wanted) in keys:
        return keys.index(key_of(wanted))
    # Only plain words of a true header are offered, as a first row that is none would be a subscriber's.
    words = [heading for heading in headings if heading.replace("_", "").isalpha() and any(map(is_heading, headings))]
    raise InputError(
        f"{name}: popledger.yml {what} a column {wanted!r}, which it does not have.{did_you_mean(wanted, words)} "
        "If it has no header, set `header_row: 0` and number its columns from 1."
    )


def _refuse_either_party(name: str, headings: list[str], found: dict[str, tuple[int, ...]]) -> None:
    """Refuse the caller as the subscriber where some rows may be incoming calls, at the cell of the party called."""
    keys = list(map(key_of, headings))
    if not keys[found["subscriber_id"][0]].startswith("caller") or keys[found["cell_id"][0]].startswith("caller"):
        return
    has_other_subscriber = sum(position_of("subscriber_id", [heading]) is not None for heading in headings) > 1
    if has_other_subscriber or DIRECTIONS & set(keys):
        raise InputError(
            f"{name}: in an incoming record, the cell is not the caller's. Under `columns` in popledger.yml, give as "
            "subscriber_id the party whose cell it is, such as an IMSI; or keep the outgoing records with `where`."
        )
