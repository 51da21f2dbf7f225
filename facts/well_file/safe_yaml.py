"""A user's YAML as plain data, within limits, with the line of every key.

Every scalar stays text, so that a well named `no` or `007` keeps its name; models convert the numbers.
"""

import hashlib
import os
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml
from pydantic import ValidationError

from ..errors import Both, InputError
from ..formats.text import decode, read_bytes
from .validation import complaint

MAX_BYTES = 2_000_000
MAX_DEPTH = 32
MAX_ALIASES = 1_000
MAX_VALUES = 500_000
"""With every alias written out."""

Location = tuple[str | int, ...]
LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


@dataclass
class YamlFile:
    name: str
    data: Any = None
    lines: dict[Location, int] = field(default_factory=dict)
    sha256: str = ""

    def place(self, location: Location) -> str | None:
        """The line of the key at this location, or of the nearest key above it."""
        while location and location not in self.lines:
            location = location[:-1]
        return f"line {self.lines[location]}" if location else None

    def error(self, location: Location, problem: Both, remedy: Both) -> InputError:
        return InputError(self.name, self.place(location), problem, remedy)

    def invalid(self, error: ValidationError, location: Location = ()) -> InputError:
        """The first fault that a model found in the data at this location."""
        fault = error.errors()[0]
        here = (*location, *fault["loc"])
        key = ".".join(part for part in here if isinstance(part, str))
        if fault["type"] == "missing":
            return self.error(
                here, Both(f"'{key}' is missing", f"не указан ключ «{key}»"), Both("Add it", "Добавьте его")
            )
        if fault["type"] == "extra_forbidden":
            return self.error(
                here,
                Both(f"'{key}' is an unknown key", f"неизвестный ключ «{key}»"),
                Both("Correct its spelling, or remove it", "Исправьте написание или удалите его"),
            )
        subject = Both(f"{key or 'the file'}: ", f"{key or 'файл'}: ")
        return self.error(here, subject + complaint(fault), Both("Correct it", "Исправьте запись"))

    def rename(self, parent: Location, old: str, new: str) -> None:
        """Let the lines at and below a key be found under another spelling of it."""
        depth = len(parent) + 1
        moved = {at: line for at, line in self.lines.items() if at[:depth] == (*parent, old)}
        self.lines |= {(*parent, new, *at[depth:]): line for at, line in moved.items()}


def read_yaml(source: str | os.PathLike[str], unsaved: bytes | None = None) -> YamlFile:
    """With `unsaved`, those bytes stand for the file's own."""
    data = read_bytes(source, MAX_BYTES) if unsaved is None else unsaved
    file = YamlFile(Path(source).name, sha256=hashlib.sha256(data).hexdigest())
    text = decode(data, file.name).text.replace("\u00a0", " ")
    try:
        _check_shape(text, file.name)
        root = yaml.compose(text, LOADER)
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        raise InputError(
            file.name,
            f"line {mark.line + 1}" if mark else None,
            Both(
                f"this is not valid YAML ({getattr(error, 'problem', None) or str(error).splitlines()[0]})",
                f"нарушен синтаксис YAML{f' (позиция {mark.column + 1})' if mark else ''}",
            ),
            Both(
                "Write each setting as 'key: value', indent with spaces, and put text with a colon in quotes",
                "Пишите каждый параметр как «ключ: значение», делайте отступы пробелами, закрывайте скобки, "
                "а текст с двоеточием берите в кавычки",
            ),
        ) from None
    file.data = _Builder(file).build(root, ()) if root else None
    return file


def _check_shape(text: str, name: str) -> None:
    """Refuse from the stream of events, before anything recurses."""
    depth = aliases = 0
    for event in yaml.parse(text, LOADER):
        depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
        aliases += isinstance(event, yaml.AliasEvent)
        if depth > MAX_DEPTH or aliases > MAX_ALIASES:
            problem = (
                Both(f"it nests deeper than {MAX_DEPTH}", f"вложенность глубже {MAX_DEPTH} уровней")
                if depth > MAX_DEPTH
                else Both(f"it has over {MAX_ALIASES} aliases", f"ссылок на якоря больше {MAX_ALIASES}")
            )
            place = f"line {event.start_mark.line + 1}" if event.start_mark else None
            raise InputError(name, place, problem, Both("Write it out more plainly", "Упростите запись"))


class _Builder:
    def __init__(self, file: YamlFile) -> None:
        self._file = file
        self._values = 0

    def build(self, node: yaml.Node, location: Location) -> Any:
        self._values += 1
        if self._values > MAX_VALUES or len(location) > MAX_DEPTH:
            problem = Both(
                f"written out, it has over {MAX_VALUES:,} values or an alias inside itself",
                f"после раскрытия ссылок значений больше {MAX_VALUES}, либо ссылка ведёт сама на себя",
            )
            raise self._file.error(
                location[:1],
                problem,
                Both("Write it out more plainly, with fewer aliases", "Упростите запись и сократите число ссылок"),
            )
        if isinstance(node, yaml.MappingNode):
            return self._mapping(node, location)
        if isinstance(node, yaml.SequenceNode):
            for index, item in enumerate(node.value):
                self._file.lines[*location, index] = item.start_mark.line + 1
            return [self.build(item, (*location, index)) for index, item in enumerate(node.value)]
        return None if node.tag.endswith(":null") else node.value

    def _mapping(self, node: yaml.MappingNode, location: Location) -> dict[str, Any]:
        inherited: dict[str, Any] = {}
        own: dict[str, Any] = {}
        for key_node, value_node in node.value:
            key, line = key_node.value, key_node.start_mark.line + 1
            if not isinstance(key, str):
                raise InputError(
                    self._file.name,
                    f"line {line}",
                    Both("a key is a list or a mapping", "на месте ключа стоит список или набор ключей"),
                    Both("Use a plain word", "Ключом должно быть слово"),
                )
            if key in own:
                raise InputError(
                    self._file.name,
                    f"line {line}",
                    Both(f"'{key}' is given twice", f"ключ «{key}» указан дважды"),
                    Both("Keep one of them", "Оставьте один"),
                )
            self._file.lines[*location, key] = line
            value = self.build(value_node, (*location, key))
            if key == "<<" and isinstance(value, dict):
                inherited |= value
            else:
                own[key] = value
        return inherited | own
