"""A well file being edited: its text, the steps to undo, and saving that never erases another's edit."""

import errno
import hashlib
import os
from collections import deque
from itertools import count
from pathlib import Path
from typing import NamedTuple

from ..facts.errors import Both, InputError
from ..facts.formats.text import decode, read_bytes
from ..facts.well_file.safe_yaml import MAX_BYTES
from ..run_folder.staging import writing
from .draft import Draft, replace_file

MOST_UNDONE = 200


class ChangedOnDiskError(InputError):
    """The well file is no longer the one that the unsaved work began from."""


class Version(NamedTuple):
    text: str
    origin: str | None
    """The digest of the file, as someone else last left it, that this text comes from. Undo may go back past one."""


class Document:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.draft = Draft(path)
        self.draft_failure: InputError | None = None
        self._saved = self._on_disk()
        self._origin = _digest(self._saved)
        self._now = Version(self.saved_text, self._origin)
        self.earlier: deque[Version] = deque(maxlen=MOST_UNDONE)
        self.later: list[Version] = []
        if recovered := self.draft.recover():
            self._go_to(Version(*recovered))
            if self.is_saved:
                self.keep_draft()
        self.is_recovered = not self.is_saved

    @property
    def text(self) -> str:
        return self._now.text

    @property
    def saved_text(self) -> str:
        return self._text_of(self._saved)

    @property
    def is_saved(self) -> bool:
        return self.text == self.saved_text

    def bytes_of(self, text: str) -> bytes:
        """What saving this text would leave on the disk, so that a run's digest of it is already the saved file's."""
        if self._saved is not None and text == self.saved_text:
            return self._saved
        data = text.replace("\n", "\r\n" if b"\r\n" in (self._saved or b"") else "\n").encode()
        if len(data) > MAX_BYTES:
            problem = Both(f"it would be longer than {MAX_BYTES:,} bytes", f"он стал бы длиннее {MAX_BYTES} байт")
            raise InputError(self.path.name, None, problem, Both("State less in it", "Сократите его"))
        return data

    def change(self, text: str) -> None:
        self._go_to(Version(text, self._origin if self.is_saved else self._now.origin))

    def undo(self) -> None:
        self.later.append(self._now)
        self._now = self.earlier.pop()

    def redo(self) -> None:
        self.earlier.append(self._now)
        self._now = self.later.pop()

    def keep_draft(self) -> None:
        try:
            if self.is_saved:
                self.draft.drop()
            else:
                self.draft.keep(self.text, self._now.origin if self._is_behind else _digest(self._saved))
            self.draft_failure = None
        except InputError as error:
            self.draft_failure = error

    def has_changed_on_disk(self) -> bool:
        return self._on_disk() != self._saved

    def save(self) -> None:
        if self._is_behind or self.has_changed_on_disk():
            problem = Both("it has changed on disk since this work began", "за время работы он изменился на диске")
            remedy = Both("Choose which version to go on with", "Выберите, с какой версией продолжить")
            raise ChangedOnDiskError(self.path.name, None, problem, remedy)
        self._write()

    def save_over(self) -> Path | None:
        """Save whatever the disk holds. That is kept in a copy, whose path is returned."""
        theirs = self._on_disk()
        copy = None if theirs is None else self.copy(theirs)
        self._write(always=True)
        self._origin = self._now.origin
        return copy

    def take_from_disk(self) -> Path | None:
        """Go on from what the disk holds. Unsaved work is kept in a copy, whose path is returned."""
        theirs = self._on_disk()
        text = self._text_of(theirs)
        copy = None if self.is_saved or text == self.text else self.copy(self.bytes_of(self.text))
        self._saved, self._origin = theirs, _digest(theirs)
        self._go_to(Version(text, self._origin))
        self.keep_draft()
        return copy

    def copy(self, data: bytes) -> Path:
        names = (self.path.with_stem(f"{self.path.stem}.kept-{number}") for number in count(1))
        copy = next(name for name in names if not os.path.lexists(name))
        with writing(copy):
            replace_file(copy, data)
        return copy

    @property
    def _is_behind(self) -> bool:
        return self._now.origin != self._origin and not self.is_saved

    def _go_to(self, version: Version) -> None:
        if version.text != self.text:
            self.earlier.append(self._now)
            self.later = []
        self._now = version

    def _write(self, always: bool = False) -> None:
        data, target = self.bytes_of(self.text), Path(os.path.realpath(self.path))
        if always or data != self._saved:
            with writing(self.path):
                if target.exists() and not os.access(target, os.W_OK):
                    raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
                replace_file(target, data)
        self._saved = data
        self.keep_draft()

    def _on_disk(self) -> bytes | None:
        return read_bytes(self.path, MAX_BYTES) if os.path.lexists(self.path) else None

    def _text_of(self, data: bytes | None) -> str:
        return decode(data, self.path.name).text if data else ""


def _digest(data: bytes | None) -> str | None:
    return None if data is None else hashlib.sha256(data).hexdigest()
