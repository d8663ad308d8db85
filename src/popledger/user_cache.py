"""The account's cache folder. It holds none of anybody's data, and may be deleted at any time."""

import os
import secrets
from contextlib import suppress
from functools import cache
from pathlib import Path

import platformdirs

KEY_BYTES = 32


def cache_folder() -> Path:
    return Path(os.environ.get("POPLEDGER_CACHE") or platformdirs.user_cache_path("popledger", appauthor=False))


@cache
def account_key() -> bytes:
    """Return a secret to sign files with. If it cannot be kept, it lasts as long as this process."""
    path, new_key = cache_folder() / "key", secrets.token_bytes(KEY_BYTES)
    with suppress(OSError):
        if len(kept := path.read_bytes()) == KEY_BYTES:
            return kept
    with suppress(OSError):
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        path.touch(mode=0o600)
        path.write_bytes(new_key)
    return new_key
