"""A path or a DataFrame to its tables: tell the format by content, and hand over to its reader."""

import hashlib
import os
import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias

from ..choices import FileChoice, ReadingChoices
from ..errors import Both, InputError, refusal_of
from ..logs import Note, SourceFile
from ..vocabulary import Vocabulary
from .dataframe import read_dataframe
from .delimited import read_delimited
from .las import Section, looks_like_las, read_las
from .table import NotATableError, Table
from .tape import looks_like_dlis, read_tape
from .text import decode, encoding_notes, read_bytes
from .workbook import OLE_MARK, ZIP_MARK, read_workbook, refuse_sheet

if TYPE_CHECKING:
    import pandas as pd

Source: TypeAlias = "str | os.PathLike[str] | pd.DataFrame"
SUFFIXES = (".las", ".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".dlis", ".lis", ".lti")
_OTHER_FORMATS = {
    b"\x1f\x8b": Both("a gzip archive", "архив gzip"),
    b"Rar!": Both("a RAR archive", "архив RAR"),
    b"7z\xbc\xaf": Both("a 7z archive", "архив 7z"),
    b"%PDF": Both("a PDF document", "документ PDF"),
    b"LASF": Both("a lidar point cloud", "облако точек лидара"),
}


@dataclass(frozen=True)
class Named:
    """A source, under the name by which messages and records know it."""

    source: Source
    name: str
    in_folder: bool = False


@dataclass(frozen=True)
class OpenFile:
    file: SourceFile
    tables: list[Table]
    notes: tuple[Note, ...] = ()
    sections: Sequence[Section] = ()
    """Those of a LAS file, which may hold more than logs."""


def files_in(folder: Path) -> list[Path]:
    """The files of a folder that may hold logs, by their suffix. Hidden files and Excel's locks are not."""
    try:
        return sorted(
            path
            for path in folder.iterdir()
            if path.suffix.lower() in SUFFIXES and not path.name.startswith((".", "~$")) and path.is_file()
        )
    except OSError as error:
        raise InputError(
            str(folder),
            None,
            Both("the folder cannot be listed (", "не удаётся прочитать папку (") + refusal_of(error) + ")",
            Both("Check its permissions", "Проверьте права доступа"),
        ) from None


def name_sources(sources: Iterable[Source]) -> list[Named]:
    """Open up folders, and give every source a base name of its own."""
    found: list[Named] = []
    for source in sources:
        if not isinstance(source, str | os.PathLike):
            if not hasattr(source, "columns"):
                raise TypeError(f"a source is a path or a pandas DataFrame, not {type(source).__name__}")
            found.append(Named(source, "DataFrame"))
        elif os.path.isdir(source):  # noqa: PTH112 (Path.is_dir raises on a name that is too long)
            if not (paths := files_in(Path(source))):
                raise InputError(
                    os.fspath(source),
                    None,
                    Both("the folder holds no logs", "в папке нет файлов ГИС"),
                    Both(f"Put in it files of {' '.join(SUFFIXES)}", f"Поместите в неё файлы {' '.join(SUFFIXES)}"),
                )
            found += [Named(path, base_name(path), in_folder=True) for path in paths]
        else:
            found.append(Named(source, base_name(source)))
    names = [named.name for named in found]
    return [
        Named(named.source, f"{named.name} ({count + 1})", named.in_folder)
        if (count := names[:at].count(named.name))
        else named
        for at, named in enumerate(found)
    ]


def base_name(path: str | os.PathLike[str]) -> str:
    return unicodedata.normalize("NFC", Path(path).name.encode(errors="surrogateescape").decode(errors="replace"))


def same_file(chosen: str, name: str) -> bool:
    return base_name(chosen.replace("\\", "/")).casefold() == name.casefold()


def choice_for(name: str, choices: ReadingChoices) -> FileChoice:
    return next((choice for chosen, choice in choices.files.items() if same_file(chosen, name)), FileChoice())


def open_source(named: Named, choice: FileChoice, words: Vocabulary) -> OpenFile:
    source, name = named.source, named.name
    if not isinstance(source, str | os.PathLike):
        digest, table = read_dataframe(source, name, words)
        return OpenFile(SourceFile(name, digest, "DataFrame"), [table])
    data = read_bytes(source)
    digest = hashlib.sha256(data).hexdigest()
    if data.startswith((ZIP_MARK, OLE_MARK)):
        kind, tables, notes = read_workbook(data, name, words, choice.sheet)
        return OpenFile(SourceFile(name, digest, kind), tables, notes)
    refuse_sheet(name, choice.sheet)
    refuse_other_formats(data, name)
    if is_tape(data, source):
        kind = "DLIS" if looks_like_dlis(data) or Path(source).suffix.lower() == ".dlis" else "LIS"
        tables = read_tape(os.fspath(source), name, kind)
        return OpenFile(SourceFile(name, digest, kind, None, tuple(tables[0].identity.items())), tables)
    text, encoding, _ = decoded = decode(data, name, choice.encoding, words.is_familiar)
    del data
    if re.match(r"\s*<(?:!doctype|html|\?xml|table)", text[:200], re.IGNORECASE):
        raise NotATableError(
            name,
            "line 1",
            Both("this is a web page or XML", "это веб-страница или XML"),
            Both("Save the table as CSV or xlsx", "Сохраните таблицу как CSV или xlsx"),
        )
    kind, tables, sections = (
        read_las(text, name, words) if looks_like_las(text) else (*read_delimited(text, name, words), [])
    )
    file = SourceFile(name, digest, kind, encoding, tuple(tables[0].identity.items()))
    return OpenFile(file, tables, encoding_notes(decoded, name), sections)


def is_tape(data: bytes, path: str | os.PathLike[str]) -> bool:
    return looks_like_dlis(data) or (Path(path).suffix.lower() in (".dlis", ".lis", ".lti") and b"\x00" in data[:2000])


def refuse_other_formats(data: bytes, name: str) -> None:
    for mark, what in _OTHER_FORMATS.items():
        if data.startswith(mark):
            remedy = Both("Give it as LAS, DLIS, LIS, CSV or Excel", "Нужен формат LAS, DLIS, LIS, CSV или Excel")
            raise NotATableError(name, None, Both(f"this is {what}", f"это {what.ru}"), remedy)
