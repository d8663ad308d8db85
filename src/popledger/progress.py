"""Progress and notes, on standard error."""

import sys


def say(message: str) -> None:
    print(("\r\033[K" if sys.stderr.isatty() else "") + message, file=sys.stderr, flush=True)


def count(activity: str, done: int, total: int, step: int = 1) -> None:
    """Show a running count: in place on a terminal, and at each quarter in a log."""
    if sys.stderr.isatty():
        print(f"\r\033[K  {activity}: {done} of {total}", end="", file=sys.stderr, flush=True)
    elif 4 * done // total > 4 * (done - step) // total:
        say(f"  {activity}: {done} of {total}")
