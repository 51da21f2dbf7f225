"""Unsaved work that outlives the server. A draft is locked while its workbench runs, so no other one touches it."""

import glob
import hashlib
import json
import os
import secrets
import shutil
import sys
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import BinaryIO

from ..facts.errors import Both, InputError
from ..facts.formats.text import read_bytes
from ..run_folder.staging import writing


class Draft:
    def __init__(self, well_file: Path) -> None:
        self._well_file = well_file
        self._path: Path | None = None
        self._lock: BinaryIO | None = None

    def others(self) -> list[Path]:
        return [path for path in drafts_of(self._well_file) if path != self._path]

    def recover(self) -> tuple[str, str | None] | None:
        """Take over the latest draft of a workbench that has stopped: its text, and the digest that it began from."""
        if not (path := next(filter(self._hold, drafts_of(self._well_file)), None)):
            return None
        with suppress(ValueError, RecursionError):
            match json.loads(read_bytes(path)):
                case {"began_from": str() | None as began_from, "text": str(text)}:
                    return text, began_from
        self.release()
        problem = Both("this draft of unsaved work is damaged", "этот черновик несохранённой работы повреждён")
        raise InputError(str(path), None, problem, Both("Move it away or delete it", "Уберите или удалите его"))

    def keep(self, text: str, began_from: str | None) -> None:
        data, old = json.dumps({"began_from": began_from, "text": text}).encode(), self._path
        usual, spare = _homes(self._well_file)
        # Windows neither replaces nor deletes an open file.
        self.release()
        try:
            with writing(old or usual):
                try:
                    replace_file(path := old or _unused(usual), data)
                except OSError:
                    replace_file(path := _unused(spare), data)
                    with suppress(OSError):
                        if old:
                            old.unlink()
            old = path
        finally:
            if old:
                self._hold(old)

    def drop(self) -> None:
        if path := self._path:
            self.release()
            with writing(path):
                path.unlink(missing_ok=True)

    def release(self) -> None:
        if self._lock:
            self._lock.close()
        self._path = self._lock = None

    def _hold(self, path: Path) -> bool:
        try:
            file = path.open("r+b" if os.access(path, os.W_OK) else "rb")
        except OSError:
            return False
        if _is_locked_by_another(file):
            file.close()
            return False
        self._path, self._lock = path, file
        return True


def drafts_of(well_file: Path) -> list[Path]:
    """The latest first."""
    times = {}
    for home in _homes(well_file):
        for path in (home, *home.parent.glob(f"{glob.escape(home.name)}-[0-9]*")):
            with suppress(OSError):
                if path.is_file():
                    times[path] = path.stat().st_mtime_ns
    return sorted(times, key=times.__getitem__, reverse=True)


def replace_file(path: Path, data: bytes) -> None:
    """Whole or not at all."""
    path.parent.mkdir(parents=True, exist_ok=True)
    beside = path.with_name(f".paletka-{secrets.token_hex(6)}.new")
    try:
        with beside.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if path.exists():
            shutil.copymode(path, beside)
        beside.replace(path)
    finally:
        with suppress(OSError):
            beside.unlink()


def _homes(well_file: Path) -> tuple[Path, Path]:
    """Beside the well file; and, for when that folder cannot be written to, among the user's own files."""
    own = os.environ.get("XDG_STATE_HOME") or os.environ.get("LOCALAPPDATA") or os.path.expanduser("~/.local/state")  # noqa: PTH111
    digest = hashlib.sha256(os.fsencode(os.path.realpath(well_file))).hexdigest()[:16]
    return well_file.with_name(f".{well_file.name}.draft"), Path(own, "paletka-drafts", f"{digest}.draft")


def _unused(home: Path) -> Path:
    names = (home.with_name(f"{home.name}-{number}") if number > 1 else home for number in count(1))
    return next(name for name in names if not os.path.lexists(name))


def _is_locked_by_another(file: BinaryIO) -> bool:
    """If not, it is now locked until it is closed or the process dies. A disk that has no locks says no."""
    try:
        if sys.platform == "win32":
            import msvcrt

            # Far beyond its end, since a locked byte cannot be read.
            file.seek(2**30)
            msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError as error:
        return isinstance(error, BlockingIOError | PermissionError)
    return False
