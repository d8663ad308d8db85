"""Errors whose message is meant for the user."""

import difflib
from collections.abc import Iterable


class InputError(Exception):
    """The input or the command cannot be used. The message names the place, the cause and what to do."""


def did_you_mean(word: str, choices: Iterable[str]) -> str:
    """Return a sentence, with a space before it, that offers the nearest choice, or nothing if none is near."""
    spellings = {choice.lower(): choice for choice in choices}
    nearest = difflib.get_close_matches(word.lower(), spellings, n=1)
    return f" Did you mean {spellings[nearest[0]]}?" if nearest else ""


def listed(names: list[str], most: int = 6) -> str:
    """Return `A, B, C`, or for more than `most` names, `A, B and 4 more`."""
    first = ", ".join(names[:most])
    return f"{first} and {len(names) - most:,} more" if len(names) > most else first


def counted(number: int, noun: str) -> str:
    """Return `1 row` or `1,200 rows`."""
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
