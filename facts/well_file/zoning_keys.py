"""The well file's `tops`, `top_changes` and `survey`, and the tables that they name."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..choices import ReadingChoices
from ..errors import Both, InputError
from ..formats.sources import choice_for
from ..logs import Pick
from ..side_tables.headings import Kind
from ..side_tables.opening import SideFile, name_of, open_tables
from ..side_tables.survey import SURVEY
from ..side_tables.tops import TOPS
from .safe_yaml import YamlFile
from .settings import Setting, SettingError, fold

_NONE = ("no", "false", "none", "off", "нет")


class ZoningKeys:
    def __init__(self, file: YamlFile, folder: Path, choices: ReadingChoices) -> None:
        self._file = file
        self._folder = folder
        self._choices = choices
        self.tables: dict[str, SideFile] = {}

    def picks(self, value: Any) -> tuple[Pick, ...]:
        """From a mapping of names to a top or to a top and a base. `no` gives none, and a table none as yet."""
        if isinstance(value, Mapping):
            return tuple(self._pick("tops", str(name).strip(), depths) for name, depths in value.items())
        if isinstance(value, str | bool) and fold(str(value)) in _NONE:
            return ()
        remedy = Both(
            "Name a table, give `name: depth` for each top, or write `no`",
            "Укажите таблицу, задайте `название: глубина` для каждой отбивки или напишите `no`",
        )
        self._open(TOPS, value, remedy)
        return ()

    def changes(self, value: Any) -> tuple[Pick, ...]:
        """A top that is to be removed has no depth."""
        if not isinstance(value, Mapping):
            problem = Both(
                "top_changes is not a list of tops by name", "top_changes — не перечень отбивок по названиям"
            )
            remedy = Both(
                "Give `name: depth` to move or add a top, and `name: no` to remove one",
                "Задайте `название: глубина`, чтобы перенести или добавить отбивку, и `название: no`, чтобы удалить",
            )
            raise self._file.error(("top_changes",), problem, remedy)
        return tuple(self._pick("top_changes", str(name).strip(), depths) for name, depths in value.items())

    def survey(self, value: Any) -> None:
        remedy = Both(
            "Name a table of depth, inclination and azimuth", "Укажите таблицу глубин, зенитных углов и азимутов"
        )
        self._open(SURVEY, value, remedy)

    def _open(self, kind: Kind, value: Any, remedy: Both) -> None:
        key, is_frame = kind.name, hasattr(value, "columns")
        if not is_frame and not (isinstance(value, str | os.PathLike) and os.fspath(value)):
            raise self._file.error((key,), Both(f"{key} is not the name of a file", f"{key} — не имя файла"), remedy)
        choice = choice_for(name_of(value), self._choices)
        if choice.shift is not None:
            problem = Both("tops and surveys cannot be shifted", "отбивки и инклинометрию сдвигать нельзя")
            remedy = Both(
                "Shift the logs, or correct the table's depths", "Сдвиньте кривые или исправьте глубины в таблице"
            )
            raise InputError(None, "well file, files", problem, remedy)
        self.tables[key] = open_tables(value if is_frame else self._folder / value, kind, choice)

    def _pick(self, key: str, name: str, depths: Any) -> Pick:
        location = (key, name)
        if not name:
            raise self._file.error(
                location, Both("a top has no name", "у отбивки нет названия"), Both("Name it", "Назовите её")
            )
        if key == "top_changes" and fold(str(depths)) in _NONE and depths is not None:
            return Pick(name, None, file=self._file.name, place=self._file.place(location))
        pair = depths if isinstance(depths, list | tuple) and len(depths) == 2 else [depths]
        depth = Setting(f"{key}.{name}")
        try:
            top, *base = (depth.parse(value, self._folder) for value in pair)
        except SettingError as error:
            raise self._file.error(location, *error.args) from None
        assert isinstance(top, float)
        last = next((value for value in base if isinstance(value, float)), None)
        return Pick(name, top, last, None, (), self._file.name, self._file.place(location))
