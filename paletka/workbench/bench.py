"""One well being worked on. A change to its well file is taken only if the well then runs."""

import os
import secrets
from collections.abc import Callable, Mapping, Sequence
from contextlib import AbstractContextManager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..api import load_rules, read_inputs
from ..batch import shared_well_file
from ..batch.task import well_file_of
from ..engine.core_unit import with_core_unit_checked
from ..engine.givens import well_file_schema
from ..engine.well_run import WellRun, run_well
from ..explain.tables import Columns, layer_columns
from ..facts.errors import Both, InputError, listed
from ..facts.formats.sources import base_name
from ..facts.logs import Logs
from ..facts.well_file import WellFile, read_well_file
from ..facts.well_file.model import ZoneOfTop
from ..facts.well_file.safe_yaml import Location, read_yaml
from ..facts.zoning.placing import place as placed
from ..knowledge.base import KnowledgeBase
from ..knowledge.language.schema import Language
from ..run_folder import write_run
from .document import Document
from .editing import Edit, edited
from .fence import Fence
from .places import Place
from .watch import Watch

TABLE_PATHS: Mapping[str, Location] = {"tops": ("tops",), "core": ("core", "file"), "survey": ("survey",)}
"""Where the well file names the table that each option gives."""
NO_TABLE = Path("no")
"""As in `--tops no`."""


class StaleError(InputError):
    """The page that asks shows an earlier state of the well."""


class TypedOverError(InputError):
    """The well file's text is no longer the one that the typing began from."""


@dataclass(frozen=True)
class Options:
    """What the command line gave for every well."""

    rules: Path | None = None
    layers: Path | None = None
    named_files: Mapping[str, Path] = field(default_factory=dict)
    """Files to name in the well file, by their option."""


@dataclass
class Outcome:
    run: WellRun
    stated: Any
    """The well file's own text as plain data."""
    field_zones: tuple[ZoneOfTop, ...]
    """Those that the well files beneath it state."""
    _columns: dict[tuple[Language, bool], Columns] = field(default_factory=dict)

    def columns(self, language: Language, stability: bool = True) -> Columns:
        if (language, stability) not in self._columns:
            self._columns[language, stability] = layer_columns(self.run, language, stability)
        return self._columns[language, stability]


@dataclass(frozen=True)
class Rereading:
    files: list[str]
    """The names of those that changed on the disk."""
    before: Outcome | None


def open_document(place: Place, options: Options) -> Document:
    document = Document(place.well_file)
    if named := options.named_files.items():
        _stated(document, document.text)
        edits = [
            Edit(TABLE_PATHS[key], name_in(place.well_file, path) if path != NO_TABLE else "no") for key, path in named
        ]
        document.change(edited(document.text, edits))
    return document


def name_in(well_file: Path, file: Path) -> str:
    """As the well file names it: from its own folder, unless the two lie far apart."""
    whole = Path(os.path.realpath(file.parent), file.name)
    folder = Path(os.path.realpath(well_file.parent))
    near = [base for base in (folder, *folder.parents[:2]) if whole.is_relative_to(base) and base != base.parent]
    return Path(os.path.relpath(whole, folder)).as_posix() if near else whole.as_posix()


class Bench:
    """The page, the PDF and the run folder are all made from `result`, and `revision` names it."""

    def __init__(self, place: Place, document: Document, options: Options) -> None:
        self.place = place
        self.document = document
        self.options = options
        self.fence = Fence()
        self.result: Outcome | None = None
        self.failure: InputError | None = None
        """Why the files on the disk give no result."""
        self.rereading: Rereading | None = None
        """If that is what led to this revision."""
        self._knowledge: KnowledgeBase | None = None
        self._inputs: tuple[tuple[object, ...], tuple[Logs, Logs | None]] | None = None
        self._listings: list[list[str]] | None = None
        self._found: set[Path] = set()
        self._come_or_gone()
        self._load()

    def required_result(self) -> Outcome:
        if self.failure:
            raise self.failure
        assert self.result
        return self.result

    def require_revision(self, revision: str) -> None:
        if revision == self.revision:
            return
        problem = Both("the well was changed in another window", "скважина изменена в другом окне")
        if self.rereading:
            names = listed(self.rereading.files, 4)
            problem = Both(f"files changed on disk: {names}", f"на диске изменились файлы: {names.ru}")
        remedy = Both("The page now shows it; try again", "Теперь это видно на странице; повторите действие")
        raise StaleError(None, None, problem, remedy)

    def require_text(self, *texts: str) -> None:
        if self.document.text not in texts:
            problem = Both("it has changed since the typing began", "пока вы набирали текст, он изменился")
            remedy = Both("Choose which version to go on with", "Выберите, с какой версией продолжить")
            raise TypedOverError(self.place.well_file.name, None, problem, remedy)

    def edit(self, edits: Sequence[Edit]) -> None:
        _stated(self.document, self.document.text)
        self.replace_text(edited(self.document.text, edits))

    def replace_text(self, text: str) -> None:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
        if text != self.document.text or self.failure:
            self._step(text, lambda: self.document.change(text))

    def take_typed(self, text: str) -> Path:
        """The text that it replaces is kept in a copy, whose path is returned."""
        with self._trust_in(text):
            self._outcome(text)
        copy = self.set_aside(self.document.text)
        self.replace_text(text)
        return copy

    def set_aside(self, text: str) -> Path:
        return self.document.copy(self.document.bytes_of(text))

    def undo(self) -> None:
        if self.document.earlier:
            self._step(self.document.earlier[-1].text, self.document.undo)

    def redo(self) -> None:
        if self.document.later:
            self._step(self.document.later[-1].text, self.document.redo)

    def take_from_disk(self) -> Path | None:
        copy = self.document.take_from_disk()
        self._load()
        return copy

    def follow_disk(self) -> None:
        """Take up a change to any file that the well is read from; to the well file, only if no work is unsaved."""
        changed = [*self.fence.watch.changed(), *self._come_or_gone()]
        if changed:
            self.fence.watch, self._knowledge, self._inputs = Watch(), None, None
        try:
            if self.document.is_saved and self.document.has_changed_on_disk():
                self.document.take_from_disk()
                changed.append(self.place.well_file)
        finally:
            if changed:
                rereading = Rereading([*dict.fromkeys(map(base_name, changed))], self.result)
                self._load()
                self.rereading = rereading

    def write_run(self, language: Language) -> Path:
        """The well file is saved first, so that the run is the command line's."""
        result = self.required_result()
        self.document.save()
        return write_run(result.run, result.columns(language), self.place.run_folder, language)

    def command(self, language: Language) -> str:
        given = (("--layers", self.options.layers), ("--rules", self.options.rules))
        options = [word for flag, path in given if path for word in (flag, str(path))]
        return self.place.command(options + ["--lang", language] * (language != "en"))

    def _come_or_gone(self) -> list[Path]:
        before = self._found
        if (listings := self.place.listings()) != self._listings:
            self._listings = listings
            # A folder that has gone or cannot be listed is told of by the run.
            with suppress(InputError):
                self.place = self.place.afresh()
                self._found = self.place.found()
        return sorted(before ^ self._found)

    def _load(self) -> None:
        """Text from the disk stands even if it fails, so that it can be mended in the page."""
        self.revision, self.rereading = secrets.token_hex(6), None
        try:
            with self.fence.widening():
                self.result, self.failure = self._outcome(self.document.text), None
        except InputError as error:
            self.result, self.failure = None, error

    def _step(self, text: str, take: Callable[[], None]) -> None:
        with self._trust_in(text):
            result = self._outcome(text)
        take()
        self.result, self.failure, self.revision, self.rereading = result, None, secrets.token_hex(6), None
        self.document.keep_draft()

    def _trust_in(self, text: str) -> AbstractContextManager[None]:
        return self.fence.widening() if text == self.document.saved_text else self.fence.enforced()

    def _outcome(self, text: str) -> Outcome:
        if self._knowledge is None:
            with self.fence.aside():
                self._knowledge = load_rules(self.options.rules)
        knowledge, place = self._knowledge, self.place
        well = read_well_file(place.well_file, well_file_schema(knowledge), self.document.bytes_of(text))
        own_zones = len(well.zones_of_tops)
        if place.field and place.in_field:
            # These are found on the disk, and no request names them.
            with self.fence.widening():
                well = well_file_of(knowledge, shared_well_file(knowledge, place.field, None)[0], place.in_field, well)
        self.fence.admit([*place.files(), *self.options.named_files.values(), *filter(None, [self.options.layers])])
        logs, table = self._inputs_for(well)
        return Outcome(
            with_core_unit_checked(
                run_well(knowledge, logs, placed(well, logs, place.name if place.field else None), table)
            ),
            _stated(self.document, text),
            well.zones_of_tops[: len(well.zones_of_tops) - own_zones],
        )

    def _inputs_for(self, well: WellFile) -> tuple[Logs, Logs | None]:
        """Reading is slow, so it is done again only if the files or the choices about them changed."""
        name = well.name if self.options.layers else bool(well.name)
        key = (well.reading, name, [(file.name, file.format) for file in well.files])
        if not self._inputs or self._inputs[0] != key:
            self._inputs = key, read_inputs(self.place.sources, well, self.options.layers)
        return self._inputs[1]


def _stated(document: Document, text: str) -> Any:
    """It also holds the text to the limits of size and nesting, before the editor recurses into it."""
    return read_yaml(document.path, document.bytes_of(text)).data
