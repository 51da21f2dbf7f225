"""Which wells the workbench is opened on, and where each one's well file and run go."""

import os
import shlex
import subprocess
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from ..batch.field import Field, Well, survey
from ..facts.assembly.runs import Run
from ..facts.assembly.well import runs_with_logs
from ..facts.assembly.well_names import require_one_well
from ..facts.choices import ReadingChoices
from ..facts.errors import InputError
from ..facts.formats.sources import files_in, name_sources
from ..facts.reading import read_file
from ..facts.vocabulary import vocabulary
from ..facts.well_file.usual_place import name_of, usual_well_files, well_file_beside
from .watch import listing


@dataclass(frozen=True)
class Place:
    name: str
    sources: tuple[Path, ...]
    well_file: Path
    """The one that is edited. It need not exist yet."""
    field: Field | None = None
    in_field: Well | None = None
    """With those of its well files that come before the edited one."""
    given: tuple[Path, ...] = ()
    """The command line's other files, which a field's survey passes over."""

    @property
    def run_folder(self) -> Path:
        return self.well_file.with_name(f"{self.well_file.stem}-run")

    def files(self) -> list[Path]:
        return [path for source in self.sources for path in (files_in(source) if source.is_dir() else [source])]

    def listings(self) -> list[list[str]]:
        """While these stay the same, so does `found`."""
        return [listing(folder) for folder in (*self.sources, *([self.field.folder] if self.field else []))]

    def found(self) -> set[Path]:
        """The files that serve the well because of where they lie."""
        field, well = self.field, self.in_field
        shared = [field.well_file, *field.tops] if field else []
        own = [*well.additions, *(path for _, path in well.tables)] if well else []
        return {*self.files(), *filter(None, shared), *own}

    def afresh(self) -> "Place":
        """With the well files and the tables that the field's folder holds now."""
        if not self.field:
            return self
        shared = self.field.well_file if self.field.well_file in self.given else None
        field = _surveyed(self.field.folder, shared, self.given)
        if not (well := next((well for well in field.wells if (well.source,) == self.sources), None)):
            return self
        earlier = tuple(path for path in well.additions if path != self.well_file)
        return replace(self, field=field, in_field=replace(well, additions=earlier))

    def command(self, options: Sequence[str]) -> str:
        """What gives the same run from the saved file."""
        if self.field:
            shared = ["--well", self.field.well_file] if self.field.well_file else []
            words = ["batch", self.field.folder, *shared, *options, "--out", f"{self.field.folder.name}-runs"]
        else:
            words = ["interpret", *self.sources, "--well", self.well_file, *options, "--out", self.run_folder]
        join = subprocess.list2cmdline if os.name == "nt" else shlex.join
        return join(["paletka", *map(str, words)])


def places_of(sources: Sequence[Path], well_file: Path | None, spoken_for: Sequence[Path]) -> list[Place]:
    """One place for a well's files or its folder, and one for each well of a field's folder."""
    first = sources[0]
    if len(sources) == 1 and os.path.isdir(first):  # noqa: PTH112
        given = (*spoken_for, *filter(None, [well_file]))
        field = _surveyed(first, well_file, given)
        if _is_field(replace(field, well_file=None) if well_file else field):
            return [_in_field(field, well, given) for well in field.wells if _may_hold_logs(well.source)]
    return [Place(name_of(first), tuple(sources), well_file or _own_well_file(first))]


def _surveyed(folder: Path, well_file: Path | None, given: Sequence[Path]) -> Field:
    field = survey(folder, Path(os.path.realpath(folder)).parent, given, find_well_file=well_file is None)
    return replace(field, well_file=well_file or field.well_file)


def _in_field(field: Field, well: Well, given: tuple[Path, ...]) -> Place:
    source = well.source
    *earlier, own = well.additions or [source / "well.yaml" if source.is_dir() else source.with_suffix(".yaml")]
    return Place(well.name, (source,), own, field, replace(well, additions=tuple(earlier)), given)


def _own_well_file(source: Path) -> Path:
    """Where `batch` would look for it; or in the working folder, if the logs' own cannot be written to."""
    usual = usual_well_files(source)[0]
    return well_file_beside(source) or (usual if os.access(usual.parent, os.W_OK) else Path(f"{name_of(source)}.yaml"))


def _may_hold_logs(source: Path) -> bool:
    return not source.is_dir() or bool(files_in(source))


def _is_field(field: Field) -> bool:
    """Logs in a subfolder, or two files that cannot be of one well. Files are read only until that is clear."""
    if field.well_file and field.well_file.stem.casefold() == "field":
        return True
    seen: list[Run] = []
    for well in field.wells:
        for run in _runs_in(well.source):
            if well.source.is_dir() or any(_are_of_two_wells(run, other) for other in seen):
                return True
            seen.append(run)
    return False


def _runs_in(source: Path) -> Iterator[Run]:
    """The first table of logs in each file that can be read."""
    for named in name_sources([source]) if _may_hold_logs(source) else ():
        with suppress(InputError):
            yield from runs_with_logs([read_file(named, ReadingChoices(), vocabulary({}))])[:1]


def _are_of_two_wells(one: Run, other: Run) -> bool:
    """By their headers; or, with none to go by, because both hold the very same logs."""
    if not (one.well and other.well):
        return {found.name for found in one.candidates} == {found.name for found in other.candidates}
    try:
        require_one_well([one, other])
    except InputError:
        return True
    return False
