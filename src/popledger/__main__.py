"""The command `popledger`, in a process of its own."""

import sys

from popledger.cli import main
from popledger.quality.library import allow_quick_import


def run() -> int:
    allow_quick_import()
    return main()


if __name__ == "__main__":
    sys.exit(run())
