"""Pins what the reader makes of every file under some folders, and prints what a change to it has changed.

python tests/readings.py before.json tests/intake/cases FOLDER...     # the first run saves, later ones compare
"""

import argparse
import json
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import pandas as pd

from popledger.errors import InputError
from popledger.intake.data_folder import read_one_file

NOT_TABLES = {".md", ".yml", ".sql", ".xml", ".shx", ".prj", ".dbf", ".cpg"}


def outline_of(rows):
    """Return a table's size, and for each column its sum or its number of labels, with a digest of all the rows."""
    rows = rows.drop(columns=["source_file", "source_row"])
    sums = {name: round(float(rows[name].sum()), 4) for name in rows.select_dtypes("float")}
    labels = {name: int(rows[name].nunique()) for name in rows if name not in sums}
    digest = int(pd.util.hash_pandas_object(rows.astype(str), index=False).sum())
    return {"rows": len(rows), **sums, **labels, "digest": digest}


def reading_of(path):
    started = time.process_time()
    try:
        inputs = read_one_file(path, None)[1]
        found = {name: outline_of(rows.to_pandas()) for name, rows in inputs.tables.items() if len(rows)}
        found["notes"] = inputs.notes
    except InputError as error:
        found = {"refused": str(error)}
    except Exception as error:  # a crash is a change to be shown, like any other
        found = {"crashed": repr(error)}
    return found | {"seconds": round(time.process_time() - started, 1)}


def differences(old, new, with_words):
    """Yield a line for each table that differs. Notes and the wording of refusals count only `with_words`."""
    for key in sorted((old.keys() | new.keys()) - {"seconds"}):
        before, after = old.get(key), new.get(key)
        is_wording = key in ("notes", "refused") and before is not None and after is not None
        if before == after or ((is_wording or key == "notes") and not with_words):
            continue
        if isinstance(before, dict) and isinstance(after, dict):
            before, after = (
                {name: value for name, value in one.items() if other.get(name) != value}
                for one, other in ((before, after), (after, before))
            )
        yield f"  {key}: {str(before)[:400]}\n    -> {str(after)[:400]}"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pinned", type=Path)
    parser.add_argument("folders", type=Path, nargs="+")
    parser.add_argument("--words", action="store_true", help="also show changes to notes and refusals")
    parser.add_argument("--save", action="store_true", help="pin the new readings")
    options = parser.parse_args()
    pinned = json.loads(options.pinned.read_text()) if options.pinned.exists() else {}
    paths = [
        path.resolve()
        for folder in options.folders
        for path in sorted(folder.rglob("*"))
        if path.is_file() and path.suffix not in NOT_TABLES and path.name != "truth.csv"
    ]
    with ProcessPoolExecutor(2) as pool:
        readings = dict(zip(map(str, paths), pool.map(reading_of, paths), strict=True))
    changed = {
        name: list(differences(pinned[name], readings[name], options.words)) for name in readings & pinned.keys()
    }
    for name in sorted(filter(changed.get, changed)):
        print(name, *changed[name], sep="\n")
    print(f"{sum(map(bool, changed.values()))} of {len(changed)} readings changed.")
    options.pinned.write_text(json.dumps(pinned | readings if options.save else readings | pinned))


if __name__ == "__main__":
    main()
