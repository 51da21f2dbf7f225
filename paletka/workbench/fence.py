"""The files that a well may be read from. A well file can name others, and a request must not make it do so."""

import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path

from ..facts.errors import Both, InputError
from ..facts.formats.text import BEFORE_READING
from .watch import Watch


class Fence:
    def __init__(self) -> None:
        self.files: set[str] = set()
        self.watch = Watch()
        """Of every file that was read, whichever way."""

    def admit(self, paths: Iterable[Path]) -> None:
        self.files.update(map(os.path.realpath, paths))

    def widening(self) -> AbstractContextManager[None]:
        """For text that came from the disk or the command line: the files that it names come inside the fence."""
        return self._hearing(lambda path: self.files.add(_real(path)))

    def enforced(self) -> AbstractContextManager[None]:
        """For text that came from a request."""
        return self._hearing(self._check)

    def aside(self) -> AbstractContextManager[None]:
        """For files that are only watched, since a well file has no use for them."""
        return self._hearing(lambda path: None)

    @contextmanager
    def _hearing(self, listener: Callable[[str], None]) -> Iterator[None]:
        def hear(path: str) -> None:
            listener(path)
            self.watch.add(path)

        token = BEFORE_READING.set(hear)
        try:
            yield
        finally:
            BEFORE_READING.reset(token)

    def _check(self, path: str) -> None:
        if _real(path) not in self.files:
            name = Path(path).name[:80]
            problem = Both(
                f"the workbench was not opened on '{name}', so it does not read it",
                f"файл «{name}» не был указан при запуске, поэтому не читается",
            )
            remedy = Both(
                "Give it to `paletka open`, or name it in the well file with an editor",
                "Укажите его в команде `paletka open` или впишите в файл скважины в редакторе",
            )
            raise InputError(None, None, problem, remedy)


def _real(path: str) -> str:
    return path if "\0" in path else os.path.realpath(path)
