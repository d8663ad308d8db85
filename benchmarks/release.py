"""The last release, installed from the repository's history beside today's dependencies."""

import shutil
import subprocess
from pathlib import Path

from harness import python

RELEASE = "d43e8e9"


def install_release(folder: Path) -> Path:
    """Return the folder to put on Python's path."""
    folder.mkdir()
    archive = folder / "source.tar"
    subprocess.run(["git", "archive", "-o", archive, RELEASE], cwd=Path(__file__).parents[1], check=True)
    shutil.unpack_archive(archive, folder / "source")
    flags = ["--no-deps", "--no-build-isolation", "--no-index", "--target", folder / "installed"]
    python("-m", "pip", "install", *flags, folder / "source")
    return folder / "installed"
