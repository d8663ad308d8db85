"""Gives each exported table a file name of its own, even on a file system that ignores case."""

import re
from collections.abc import Iterable
from itertools import chain, count

DICTIONARY = "data_dictionary"
Relation = tuple[str, str]  # schema and name


def plain_stem(name: str) -> str:
    """Return the name with `_` for each mark that is unsafe in a file name: `a/b` gives `a_b`."""
    return re.sub(r"[^\w-]", "_", name)


def file_stems(relations: Iterable[Relation]) -> dict[Relation, str]:
    """Return each table's file name without its suffix: `plan`, or else `extensions.plan`, or `extensions.plan.2`.

    Of tables that clash, the first keeps the plain name. That has no dot, so the longer names never take another's.
    """
    stems, taken = {}, {DICTIONARY}
    for schema, name in relations:
        plain = plain_stem(name)
        choices = chain([plain, f"{schema}.{plain}"], (f"{schema}.{plain}.{number}" for number in count(2)))
        stems[schema, name] = next(stem for stem in choices if stem.casefold() not in taken)
        taken.add(stems[schema, name].casefold())
    return stems
