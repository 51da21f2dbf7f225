"""A well file's text or mapping to its model, with each fault placed at its line."""

import hashlib
import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from ..choices import ReadingChoices
from ..core import CoreChoices
from ..errors import Both, InputError
from ..formats.text import read_bytes
from ..logs import SourceFile
from ..places import GIVEN_SETTINGS
from ..side_tables.core import open_core
from ..side_tables.opening import SideFile
from . import core_keys, key_hints, zoning_keys
from .model import Entry, Overrule, Tops, WellFile, Zone, ZoneOfTop
from .safe_yaml import Location, YamlFile, read_yaml
from .settings import Setting, SettingError, as_typed_number

WellSource = str | os.PathLike[str] | Mapping[str, Any]
AnyModel = TypeVar("AnyModel", bound=BaseModel)
_SECTIONS = ("name", "zones", "overrules", "tops", "top_changes", "survey", *ReadingChoices.model_fields)


@dataclass(frozen=True)
class WellFileSchema:
    settings: Mapping[str, Setting]
    verdict: Mapping[str, Setting]
    """What an overrule may set."""


def read_well_file(
    source: WellSource, schema: WellFileSchema, unsaved: bytes | None = None, beneath: ReadingChoices | None = None
) -> WellFile:
    """`beneath` holds the choices of a well file that this one extends, which may say how to read its tables."""
    if isinstance(source, Mapping):
        file = YamlFile(GIVEN_SETTINGS, dict(source))
        return _Reader(file, Path(), schema, beneath).well_file()
    file = read_yaml(source, unsaved)
    reader = _Reader(file, Path(source).parent, schema, beneath)
    return reader.well_file(SourceFile(file.name, file.sha256, "well file"))


class _Reader:
    def __init__(
        self, file: YamlFile, folder: Path, schema: WellFileSchema, beneath: ReadingChoices | None = None
    ) -> None:
        self._file_choices = beneath.files if beneath else {}
        self._file = file
        self._folder = folder
        self._schema = schema
        self._tables: dict[SourceFile, None] = {}
        self._opened: dict[str, SideFile] = {}

    def well_file(self, *itself: SourceFile) -> WellFile:
        data = self._mapping(self._file.data, ())
        sections = {key: data.pop(key) for key in _SECTIONS if key in data}
        choices = self._choices(sections)
        core_choices = self._core(data, choices)
        fields = {
            "name": sections.get("name"),
            "settings": dict(self._entries(data, (), self._schema.settings)),
            **self._zones(sections),
            "overrules": [self._overrule(*item) for item in self._items(sections, "overrules")],
            "reading": choices,
            **self._tops_and_survey(sections, ReadingChoices(files=self._file_choices | choices.files)),
            "core_choices": core_choices,
            "tables": self._opened,
            "files": (*itself, *self._tables, *(opened.file for opened in self._opened.values())),
        }
        return self._validate(WellFile, fields, ())

    def _zones(self, sections: dict[str, Any]) -> dict[str, Any]:
        zones: list[Zone] = []
        of_tops = []
        for data, location in self._items(sections, "zones"):
            fields: dict[str, Any] = {key: data.pop(key) for key in ("top", "base", "name") if key in data}
            fields["settings"] = dict(self._entries(data, location, self._schema.settings))
            if fields.get("name") and fields.keys().isdisjoint(("top", "base")):
                where = {"after": len(zones), "file": self._file.name, "place": self._file.place(location)}
                of_tops.append(self._validate(ZoneOfTop, fields | where, location))
            else:
                zones.append(self._validate(Zone, fields, location))
        return {"zones": zones, "zones_of_tops": of_tops}

    def _tops_and_survey(self, sections: dict[str, Any], choices: ReadingChoices) -> dict[str, Any]:
        keys, fields = zoning_keys.ZoningKeys(self._file, self._folder, choices), dict[str, Any]()
        if (tops := sections.get("tops")) is not None:
            fields["tops"] = Tops(picks=keys.picks(tops), in_well_file=isinstance(tops, Mapping))
        if (changes := sections.get("top_changes")) is not None:
            fields["top_changes"] = keys.changes(changes)
        if (survey := sections.get("survey")) is not None:
            keys.survey(survey)
        self._opened |= keys.tables
        return fields

    def _core(self, data: dict[str, Any], reading: ReadingChoices) -> CoreChoices:
        """Leaves only the settings under `core`."""
        given = data.pop("core", None)
        keys = {"file": given} if isinstance(given, str | Path) else self._mapping(given, ("core",))
        chosen = core_keys.take_reading_keys(keys)
        data |= {"core": keys} if keys else {}
        table = chosen.pop("file", None)
        choices = self._validate(CoreChoices, chosen, ("core",))
        if table is not None:
            self._opened["core"] = open_core(self._folder / str(table), choices, reading)
        return choices

    def _overrule(self, data: dict[str, Any], location: Location) -> Overrule:
        fields: dict[str, Any] = {key: data.pop(key) for key in ("top", "base", "author", "reason") if key in data}
        if "rock_name" not in self._schema.verdict:
            fields["rock_name"] = data.pop("rock_name", None)
        verdict = dict(self._entries(data, location, self._schema.verdict))
        if fields.get("rock_name") and "lithology" not in verdict:
            remedy = Both(
                "Add the nearest one, by which it is drawn and summed up, or `lithology: undetermined`",
                "Укажите ближайшую литологию, по которой пласт рисуется и суммируется, или `lithology: undetermined`",
            )
            raise self._file.error(
                location,
                Both(
                    "this overrule names a rock but gives no lithology",
                    "в решении интерпретатора названа порода, но не указана литология",
                ),
                remedy,
            )
        if not verdict:
            raise self._file.error(
                location,
                Both("this overrule changes nothing", "это решение интерпретатора ничего не меняет"),
                Both("Give the lithology, porosity or the like", "Укажите литологию, пористость или другой результат"),
            )
        return self._validate(Overrule, fields | {"verdict": verdict}, location)

    def _choices(self, sections: dict[str, Any]) -> ReadingChoices:
        fields: dict[str, Any] = {}
        for key in ("curves", "files"):
            given = self._mapping(sections.get(key), (key,), keep_case=key == "files")
            fields[key] = {name: self._choice(choice, (key, name)) for name, choice in given.items()}
        names = self._mapping(sections.get("names"), ("names",))
        fields["names"] = {name: more if isinstance(more, list) else [more] for name, more in names.items()}
        return self._validate(ReadingChoices, fields, ())

    def _choice(self, choice: Any, location: Location) -> dict[str, Any]:
        if isinstance(choice, str) and location[0] == "curves":
            return {"mnemonic": choice}
        data = self._mapping(choice, location)
        return data | {"shift": as_typed_number(data.get("shift"))}

    def _items(self, sections: dict[str, Any], key: str) -> Iterator[tuple[dict[str, Any], Location]]:
        items = sections.get(key) or []
        if not isinstance(items, list):
            raise self._file.error(
                (key,),
                Both(f"{key} is not a list", f"{key} — не список"),
                Both(
                    "Start each one with '- top: …' on a new line", "Начинайте каждую запись с новой строки: «- top: …»"
                ),
            )
        for index, item in enumerate(items):
            yield self._mapping(item, (key, index)), (key, index)

    def _entries(
        self, data: dict[str, Any], location: Location, known: Mapping[str, Setting], prefix: str = ""
    ) -> Iterator[tuple[str, Entry]]:
        for name, value in data.items():
            key, here = prefix + name, (*location, name)
            below = [other for other in known if other.startswith(key + ".")]
            if key not in known and not below:
                raise self._unknown_key(key, value, prefix, here, known, at_top=not location)
            if isinstance(value, list) and len(value) == 2 and {f"{key}.top", f"{key}.base"} <= set(below):
                value = dict(zip(("top", "base"), value, strict=True))
            if below and (isinstance(value, Mapping) or key not in known):
                yield from self._entries(self._mapping(value, here), here, known, key + ".")
            elif value is not None:
                try:
                    parsed = known[key].parse(value, self._folder)
                except SettingError as error:
                    problem, remedy = error.args
                    raise self._file.error(here, problem, remedy + key_hints.for_word(value, known)) from None
                if known[key].columns and isinstance(value, str | Path):
                    digest = hashlib.sha256(read_bytes(self._folder / value)).hexdigest()
                    self._tables[SourceFile(Path(value).name, digest, f"table for {key}")] = None
                yield key, Entry(value=parsed, file=self._file.name, place=self._file.place(here))

    def _unknown_key(
        self, key: str, value: Any, prefix: str, location: Location, known: Mapping[str, Setting], at_top: bool
    ) -> InputError:
        siblings = {other[len(prefix) :].split(".")[0] for other in known if other.startswith(prefix)}
        siblings |= set(_SECTIONS) if at_top else {"rock_name"} if known is self._schema.verdict else set()
        of_core = core_keys.READING_KEYS if prefix == "core." else ()
        siblings |= set(of_core)
        name = key[len(prefix) :]
        if name.isdigit():
            remedy = Both(
                "Inside braces a comma parts keys, so write decimals with a point",
                "В фигурных скобках запятая разделяет ключи, поэтому пишите дроби через точку",
            )
        elif name in (*_SECTIONS, *of_core):
            remedy = Both(
                "It holds for the whole well, so move it to the top level",
                "Он относится ко всей скважине; перенесите его на верхний уровень",
            )
        else:
            remedy = key_hints.for_key(key, value, sorted(siblings), known)
        return self._file.error(location, Both(f"'{key}' is an unknown key", f"неизвестный ключ «{key}»"), remedy)

    def _mapping(self, data: Any, location: Location, keep_case: bool = False) -> dict[str, Any]:
        """The data as a mapping, with its keys in lower case."""
        if data is None:
            return {}
        if not isinstance(data, Mapping):
            last = location[-1] if location else None
            what = Both(f"'{last}'", f"в «{last}»") if isinstance(last, str) else Both("this", "здесь")
            raise self._file.error(
                location,
                Both(f"{what} is not a set of keys", f"{what.ru} нужен набор ключей"),
                Both("Write its settings as 'key: value'", "Запишите параметры в виде «ключ: значение»"),
            )
        mapping = {}
        for key, value in data.items():
            name = str(key) if keep_case else str(key).strip().lower()
            if name in mapping:
                raise self._file.error(
                    (*location, key),
                    Both(f"'{name}' is given twice", f"ключ «{name}» указан дважды"),
                    Both("Keep one of them", "Оставьте один"),
                )
            if name != key:
                self._file.rename(location, key, name)
            mapping[name] = value
        return mapping

    def _validate(self, model: type[AnyModel], fields: dict[str, Any], location: Location) -> AnyModel:
        try:
            return model.model_validate(fields)
        except ValidationError as error:
            raise self._file.invalid(error, location) from None
