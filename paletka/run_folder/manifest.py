"""`record/paletka.json`: what a run was made from, and the digest of each of its files."""

import hashlib
import json
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from ..facts.errors import Both, InputError, refusal_of
from ..facts.logs import DepthUnit, Hint, LocalHint, Note, Pick, SourceFile, Splice
from ..facts.well_file import WellFile
from ..knowledge.language.schema import Language
from .layout import MANIFEST

FORMAT = 3
"""Format 2 adds `code`, `draws`, `marks_overrules`, the well file's digests, and the checksums of working numbers.

Format 3 adds the logs' `local_hints`, and to the rules `listed`, `enters_as` and the actions on vectors.
"""


class DamagedRecordError(InputError):
    """A record that is not as it was written."""


def damaged(folder: Path, name: str, problem: Both) -> DamagedRecordError:
    return DamagedRecordError(
        str(folder),
        name,
        problem,
        Both(
            "Restore the run from a copy, or interpret the well again",
            "Восстановите расчёт из копии или обработайте скважину заново",
        ),
    )


class _Stored(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class StoredCurve(_Stored):
    unit: str
    file: str
    mnemonic: str
    file_unit: str
    splices: tuple[Splice, ...]


class StoredLogs(_Stored):
    """Logs without their arrays."""

    files: tuple[SourceFile, ...]
    name: str | None
    depth_unit: DepthUnit
    labels: tuple[str, ...] | None
    curves: dict[str, StoredCurve]
    hints: dict[str, Hint]
    notes: tuple[Note, ...]
    tops: tuple[Pick, ...] = ()
    local_hints: tuple[LocalHint, ...] = ()


class Manifest(_Stored):
    format: int
    program: str
    """The version of Paletka that wrote it."""
    code: str | None = None
    """The digest of that program's source."""
    draws: int = Field(default=40, ge=1, le=100_000)
    """How many draws measure a confidence. Format 1 always made 40."""
    marks_overrules: bool = False
    """Whether overruled rows have a status of their own. In format 1 they kept the system's."""
    language: Language
    rules_digest: str
    files: dict[str, str]
    logs: StoredLogs
    layer_table: StoredLogs | None
    well: WellFile
    seal: str = ""
    """The digest of all the rest."""


def manifest_bytes(manifest: Manifest) -> bytes:
    data = manifest.model_dump(mode="json", exclude={"seal"})
    text = json.dumps(data | {"seal": _seal(data)}, ensure_ascii=False, indent=1)
    return (text + "\n").encode(errors="backslashreplace")


def read_manifest(folder: Path) -> Manifest:
    try:
        data = json.loads((folder / MANIFEST).read_bytes())
    except (FileNotFoundError, NotADirectoryError):
        problem = (
            Both(f"this is not a run folder: it has no {MANIFEST}", f"это не папка расчёта: в ней нет {MANIFEST}")
            if folder.exists()
            else Both("there is no such folder", "нет такой папки")
        )
        raise InputError(
            str(folder),
            None,
            problem,
            Both(
                "Name a folder that `paletka interpret` wrote",
                "Укажите папку, которую создала команда `paletka interpret`",
            ),
        ) from None
    except OSError as error:
        raise InputError(
            str(folder),
            MANIFEST,
            Both(f"it cannot be read ({error.strerror})", f"файл не читается ({refusal_of(error).ru})"),
            Both("Check the path", "Проверьте путь"),
        ) from None
    except (ValueError, RecursionError):
        raise damaged(
            folder,
            MANIFEST,
            Both("the record is damaged: this is not whole JSON", "протокол повреждён: JSON оборван или искажён"),
        ) from None
    if not isinstance(data, dict) or not isinstance(data.get("format"), int):
        raise damaged(
            folder,
            MANIFEST,
            Both("the record is damaged: it states no format", "протокол повреждён: не указан его формат"),
        )
    if data["format"] > FORMAT:
        problem = Both(
            f"the record has format {data['format']}, and this Paletka reads formats up to {FORMAT}",
            f"формат протокола — {data['format']}, а эта версия Paletka читает форматы до {FORMAT}",
        )
        raise InputError(str(folder), MANIFEST, problem, Both("Install a newer Paletka", "Обновите Paletka"))
    if data.get("seal") != _seal({key: value for key, value in data.items() if key != "seal"}):
        raise damaged(
            folder,
            MANIFEST,
            Both(
                "the record was changed after it was written: its seal does not match",
                "протокол изменён после записи: контрольная сумма не сходится",
            ),
        )
    try:
        return Manifest.model_validate(data)
    except ValidationError as error:
        key = ".".join(map(str, error.errors()[0]["loc"]))
        raise damaged(
            folder, MANIFEST, Both(f"the record is damaged at '{key}'", f"протокол повреждён в «{key}»")
        ) from None


def file_digest(path: Path) -> str | None:
    """None for a file that is missing or cannot be read."""
    try:
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:
        return None


def _seal(data: dict[str, Any]) -> str:
    return hashlib.sha256(json.dumps(data, separators=(",", ":")).encode()).hexdigest()
