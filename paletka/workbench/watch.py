"""Which of the files that a result was read from are no longer what they were."""

import hashlib
import os
import stat
from contextlib import suppress
from pathlib import Path

_MOST_HASHED = 1_000_000
"""A small file is known by its content, since a quick edit may keep its size and time. Logs would take too long."""


class Watch:
    def __init__(self) -> None:
        self._stamps: dict[str, object] = {}

    def add(self, path: str) -> None:
        """Before the file is read, so that a change during the reading is noticed too. It need not exist."""
        if path not in self._stamps:
            self._stamps[path] = _stamp(Path(path))

    def changed(self) -> list[Path]:
        return [Path(path) for path, stamp in self._stamps.items() if _stamp(Path(path)) != stamp]


def listing(folder: Path) -> list[str]:
    """Without hidden files, such as drafts."""
    with suppress(OSError):
        return sorted(name for name in os.listdir(folder) if not name.startswith("."))  # noqa: PTH208
    return []


def _stamp(path: Path) -> object:
    with suppress(OSError, ValueError):
        status = path.stat()
        if stat.S_ISREG(status.st_mode) and status.st_size <= _MOST_HASHED:
            return hashlib.sha256(path.read_bytes()).digest()
        return status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns
    return None
