"""The wells that the workbench was opened on. Each is read when it is first asked for."""

import threading
from collections.abc import Sequence

from ..facts.errors import Both, InputError, did_you_mean
from .bench import Bench, Options, open_document
from .document import Document
from .places import Place


class Workshop:
    MOST_OPEN = 4
    """A run takes tens of megabytes. A well that is let go keeps its document, and is run again from that."""

    def __init__(self, places: Sequence[Place], options: Options) -> None:
        self.places = {place.name: place for place in places}
        self.options = options
        self.documents: dict[str, Document] = {}
        self.lock = threading.Lock()
        """One request at a time: they share the benches, and Python would gain nothing by mixing them."""
        self._benches: dict[str, Bench] = {}

    def bench(self, name: str | None = None) -> Bench:
        """It has taken up whatever changed on the disk."""
        name = next(iter(self.places)) if name is None else name
        if name not in self.places:
            problem = Both(f"there is no well '{name[:80]}' here", f"здесь нет скважины «{name[:80]}»")
            raise InputError(None, None, problem, did_you_mean(name[:80], self.places))
        if name not in self.documents:
            self.documents[name] = open_document(self.places[name], self.options)
        asked = self._benches.pop(name, None) or Bench(self.places[name], self.documents[name], self.options)
        self._benches = dict([*self._benches.items(), (name, asked)][-self.MOST_OPEN :])
        asked.follow_disk()
        return asked

    def close(self) -> None:
        """Leave the drafts to whoever opens these wells next."""
        with self.lock:
            for document in self.documents.values():
                if document.draft_failure:
                    document.keep_draft()
                document.draft.release()
