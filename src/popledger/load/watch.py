"""Waits until the files of a load have changed, and are wholly saved."""

import os
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from watchdog import events
from watchdog.observers import Observer

from popledger.errors import InputError
from popledger.intake.discovery import folder_files
from popledger.load.dbt_process import keep_awake
from popledger.load.request import Request
from popledger.progress import say

# A program that saves under another name, and then renames, takes a few hundredths of a second between the steps.
QUIET_SECONDS = 0.15
# Only Linux tells when a writer closes its file. Elsewhere, and over a network, a longer quiet must show it.
QUIET_SECONDS_UNLESS_CLOSED = 1.0
# A program may keep a file open long after its last write.
QUIET_SECONDS_IF_OPEN = 60.0
# Network drives and linked folders send no events, so the files are also looked at this often.
LOOK_EVERY_SECONDS = 1.0
WRITES = [
    *(events.FileCreatedEvent, events.FileModifiedEvent, events.FileClosedEvent),
    *(events.FileMovedEvent, events.FileDeletedEvent),
]

# By path: the file's identity, size and time.
State = dict[Path, tuple[int, int, int]]


class Watch(events.FileSystemEventHandler):
    """The files themselves say what has changed. Events only say when to look, and who is still writing."""

    def __init__(self, request: Request) -> None:
        self.request = request
        self.stirred = threading.Event()
        # Of each file, since the last load.
        self.last_events: dict[Path, str] = {}
        self.loaded = self._state()

    def on_any_event(self, event: events.FileSystemEvent) -> None:
        source = Path(os.fsdecode(event.src_path))
        if event.event_type == events.EVENT_TYPE_MOVED:
            self.last_events[Path(os.fsdecode(event.dest_path))] = self.last_events.pop(source, event.event_type)
        elif event.event_type == events.EVENT_TYPE_DELETED:
            self.last_events.pop(source, None)
        else:
            self.last_events[source] = event.event_type
        self.stirred.set()

    def wait_for_change(self) -> None:
        """Return when the files differ from those of the last load, and have been left alone for long enough."""
        state, changed_at, awaited = self.loaded, time.monotonic(), list[Path]()
        while True:
            if (now := self._state()) != state:
                state, changed_at = now, time.monotonic()
            changed = {path for path, _ in state.items() ^ self.loaded.items()}
            quiet = time.monotonic() - changed_at
            if changed and quiet >= max(map(self._quiet_needed, changed)):
                break
            still_open = sorted(path for path in changed if self._is_open(path))
            if quiet >= QUIET_SECONDS_UNLESS_CLOSED and still_open and still_open != awaited:
                say(f"Waiting for {', '.join(path.name for path in still_open)} to be saved.")
                awaited = still_open
            keep_awake()
            self.stirred.wait(QUIET_SECONDS / 3 if changed else LOOK_EVERY_SECONDS)
            self.stirred.clear()
        self.loaded = state
        self.last_events.clear()

    def _quiet_needed(self, path: Path) -> float:
        if self.last_events.get(path) == events.EVENT_TYPE_CLOSED:
            return QUIET_SECONDS
        return QUIET_SECONDS_IF_OPEN if self._is_open(path) else QUIET_SECONDS_UNLESS_CLOSED

    def _is_open(self, path: Path) -> bool:
        tells_of_closing = sys.platform == "linux"
        return tells_of_closing and self.last_events.get(path) == events.EVENT_TYPE_MODIFIED

    def _state(self) -> State:
        """Only the files that a load would read count, so not Excel's lock files or a warehouse among them."""
        paths = list(self.request.extension.files().values()) if self.request.extension else []
        with suppress(InputError):
            paths += folder_files(self.request.data).values()
        state = {}
        for path in paths:
            with suppress(OSError):
                status = path.stat()
                state[path] = (status.st_ino, status.st_size, status.st_mtime_ns)
        return state


@contextmanager
def watching(request: Request) -> Iterator[Watch]:
    watch, observer = Watch(request), Observer()
    observer.start()
    try:
        for folder in [request.data, *([request.extension.folder] if request.extension else [])]:
            # As when the system has no watches left. Looking at the files still finds every change.
            with suppress(OSError):
                observer.schedule(watch, str(folder), recursive=True, event_filter=WRITES)
        yield watch
    finally:
        observer.stop()
        observer.join()
