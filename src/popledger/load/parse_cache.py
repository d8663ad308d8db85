"""dbt's parse of the project, shared between warehouses. It holds none of anybody's data.

It only saves time. A parse that is missing, damaged or of other code is not used, and a folder that cannot be
written to is passed over.
"""

import hashlib
import os
import tempfile
import time
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path

from popledger.project import DBT_PROJECT, dbt_project_digest
from popledger.user_cache import cache_folder

PARSE = "partial_parse.msgpack"
DIGEST_BYTES = hashlib.sha256().digest_size
KEPT_SECONDS = 30 * 24 * 3600


def restore_parse(target: Path, may_share: bool = True, is_extended: bool = False) -> bool:
    """Put a sound parse where dbt looks for one, or else leave none there. Say whether there was one."""
    (target / PARSE).unlink(missing_ok=True)
    for folder in _folders(target) if may_share and not is_extended else [target]:
        with suppress(OSError):
            kept = (folder / _name(is_extended)).read_bytes()
            if hashlib.sha256(kept[DIGEST_BYTES:]).digest() == kept[:DIGEST_BYTES]:
                (target / PARSE).write_bytes(kept[DIGEST_BYTES:])
                return True
    return False


def keep_parse(target: Path, is_extended: bool = False) -> None:
    """Keep the parse that dbt wrote: in the user's cache, or in the warehouse if that fails or it has their code."""
    for folder in [target] if is_extended else _folders(target):
        with suppress(OSError):
            parse = (target / PARSE).read_bytes()
            folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            # Under a name of its own until it is whole, as another load may be reading or writing too.
            handle, draft = tempfile.mkstemp(prefix="parse-", dir=folder)
            with os.fdopen(handle, "wb") as file:
                file.write(hashlib.sha256(parse).digest() + parse)
            Path(draft).replace(folder / _name(is_extended))
            for path in folder.glob("parse-*"):
                if time.time() - path.stat().st_mtime > KEPT_SECONDS:
                    path.unlink()
            return


def _folders(target: Path) -> list[Path]:
    return [cache_folder(), target]


def _name(is_extended: bool) -> str:
    made_of = [
        is_extended,
        dbt_project_digest(),
        DBT_PROJECT,
        *map(version, ("dbt-core", "dbt-adapters", "dbt-duckdb")),
    ]
    return f"parse-{hashlib.sha256(repr(made_of).encode()).hexdigest()[:16]}"
