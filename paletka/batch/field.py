"""Which wells a folder holds, their well files, and the name of each one's run folder."""

import hashlib
import os
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ..facts.errors import Both, InputError
from ..facts.formats.sources import SUFFIXES, base_name, files_in
from ..run_folder.layout import FOR_EXCEL, MANIFEST, ZONES
from .companions import companions_among

SUMMARY = "summary.csv"
EXCEL_SUMMARY, EXCEL_ZONES = "summary.excel.csv", FOR_EXCEL[ZONES]
INDEX = "index.html"
STATE = ".paletka-batch"
"""The folder in which a batch remembers what each run was made from."""

_YAML = (".yaml", ".yml")
_UNSAFE = re.compile(r'[\x00-\x1f\x7f<>:"/\\|?*]|^\.|[. ]$')
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)
_LONGEST_NAME_BYTES = 180
_PAPER = re.compile(
    r"(read[ _-]?me|licen[cs]e|copying|copyright|notice|notes?|changelog|changes|authors|credits|citation|todo"
    r"|описание|примечани[ея]|заметки|лицензия|прочти(те)?)(?![^\W_])",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Well:
    name: str
    """Of its run folder. It comes from the file's name, never from anything in the file."""
    source: Path
    additions: tuple[Path, ...]
    """Its own well files. A later one wins."""
    tables: tuple[tuple[str, Path], ...] = ()
    """Its tops, survey and core, each after its key in a well file."""


@dataclass(frozen=True)
class Field:
    folder: Path
    wells: list[Well]
    well_file: Path | None
    strays: list[str]
    """YAML files that belong to nothing."""
    papers: list[str]
    """Files such as README.txt, which are about the wells and not of one."""
    tops: list[Path]
    """A table named for no well, which serves them all."""


def survey(folder: Path, out: Path, spoken_for: Sequence[Path] = (), find_well_file: bool = True) -> Field:
    files = files_in(folder)
    root = Path(os.path.realpath(folder))
    entries = sorted(path for path in root.iterdir() if not path.name.startswith("."))
    folders = [path for path in entries if os.path.isdir(path) and not _holds_results(path, out)]  # noqa: PTH112
    taken = {os.path.realpath(path) for path in spoken_for}
    logs = [root / path.name for path in files if not _is_paper(path) and os.path.realpath(path) not in taken]
    beside = companions_among(path for path in entries if path not in folders)
    tops = beside.get("", {}).get("tops", [])
    owners = {base_name(path.stem).casefold() for path in logs} | {base_name(path).casefold() for path in folders}
    not_wells = {*tops, *(path for well in owners & beside.keys() for paths in beside[well].values() for path in paths)}
    sources = sorted([*(path for path in logs if path not in not_wells), *folders])
    if not sources:
        remedy = Both(
            f"Put in it a subfolder or a file ({' '.join(SUFFIXES)}) for each well",
            f"Поместите в неё по подпапке или файлу ({' '.join(SUFFIXES)}) на скважину",
        )
        raise InputError(str(folder), None, Both("the folder holds no wells", "в папке нет скважин"), remedy)

    settings = [path for path in _yaml_in(root) if os.path.realpath(path) not in taken]
    stems = {source: source.name if source in folders else source.stem for source in sources}
    wells = []
    for source, name in zip(sources, _run_names(stems), strict=True):
        additions = _named(settings, stems[source], source.name) + _named(_yaml_in(source), "well", source.name)
        groups = [beside.get(base_name(stems[source]).casefold(), {}), *_tables_inside(source)]
        tables = ((kind, path) for group in groups for kind, paths in group.items() for path in paths)
        wells.append(Well(name, source, tuple(additions), tuple(tables)))
    shared = next(iter(_named(settings, "field", "well")), None) if find_well_file else None
    used = {shared, *(path for well in wells for path in well.additions)}
    found = [*settings, *(path for source in folders for path in _yaml_in(source))]
    strays = [path.relative_to(root).as_posix() for path in found if path not in used]
    return Field(root, wells, shared, strays, [base_name(path) for path in files if _is_paper(path)], tops)


def _tables_inside(source: Path) -> list[dict[str, list[Path]]]:
    """In a well's own folder, whatever well their names begin with."""
    try:
        return [*companions_among(sorted(source.iterdir())).values()]
    except OSError:
        return []


def _is_paper(path: Path) -> bool:
    """README_first.txt is one, but Notes-1.las and Notes-1.txt are wells."""
    stem = base_name(path.stem)
    is_prose = path.suffix.lower() == ".txt" and not re.search(r"\d", stem)
    return bool(_PAPER.match(stem) if is_prose else _PAPER.fullmatch(stem))


def _holds_results(folder: Path, out: Path) -> bool:
    return out.is_relative_to(folder) or any(os.path.lexists(folder / mark) for mark in (MANIFEST, STATE))


def _yaml_in(folder: Path) -> list[Path]:
    try:
        return sorted(path for path in folder.iterdir() if path.suffix.lower() in _YAML and path.name[0] != ".")
    except OSError:
        return []


def _named(paths: Sequence[Path], *stems: str) -> list[Path]:
    wanted = dict.fromkeys(base_name(stem).casefold() for stem in stems)
    return [path for stem in wanted for path in paths if base_name(path.stem).casefold() == stem]


def _run_names(stems: dict[Path, str]) -> list[str]:
    """The stem; where two wells share it, the whole name; where they share that too, with a digest of it."""
    names = {source: _safe(stem) for source, stem in stems.items()}
    for longer in (lambda source: _safe(source.name), _with_digest):
        counts = Counter(
            [SUMMARY, ZONES, EXCEL_SUMMARY, EXCEL_ZONES, INDEX, *(name.casefold() for name in names.values())]
        )
        names = {source: longer(source) if counts[name.casefold()] > 1 else name for source, name in names.items()}
    return [*names.values()]


def _with_digest(source: Path) -> str:
    return f"{_safe(source.name)}-{hashlib.sha256(os.fsencode(source.name)).hexdigest()[:8]}"


def _safe(name: str) -> str:
    """A name that is one plain folder on any system."""
    name = _UNSAFE.sub("_", base_name(name).encode()[:_LONGEST_NAME_BYTES].decode(errors="ignore")) or "_"
    return f"_{name}" if _DEVICE.match(name) else name
